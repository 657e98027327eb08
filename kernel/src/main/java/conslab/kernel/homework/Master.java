package conslab.kernel.homework;

import conslab.kernel.json.JsonException;
import conslab.kernel.notebook.Cell;
import conslab.kernel.notebook.Notebook;
import conslab.kernel.spec.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The instructor's notebook, with its solutions and hidden tests. It has been found well formed.
 */
public final class Master {
  private final Path file;
  private final Notebook notebook;
  private final Language language;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, Part> byId = new HashMap<>();

  private Master(Path file) throws IOException {
    this.file = file;
    notebook = Notebook.read(file);
    language = notebook.language();
    notebook.describeKernel(language);
    for (Cell cell : notebook.cells()) {
      try {
        add(Part.of(cell, parts.size() + 1));
      } catch (JsonException malformed) {
        throw new IOException(
            "cell " + (parts.size() + 1) + ": " + malformed.getMessage(), malformed);
      }
    }
    if (parts.stream().noneMatch(part -> part.isAnswer() || part.hasPoints())) {
      throw new IOException("no cell is marked as an answer or a test in its nbgrader metadata");
    }
  }

  /** The message of a failure names the cell that is at fault. */
  public static Master read(Path file) throws IOException {
    return new Master(file);
  }

  public Language language() {
    return language;
  }

  Path file() {
    return file;
  }

  Notebook notebook() {
    return notebook;
  }

  List<Part> parts() {
    return parts;
  }

  List<Part> graded() {
    return parts.stream().filter(Part::hasPoints).toList();
  }

  /** The part that a cell of a submission says it is. */
  @Nullable Part partOf(Cell cell) {
    return byId.get(Part.idOf(cell));
  }

  /** The code of the cells that students cannot change, or else of those that they can. */
  List<String> code(boolean given) {
    return parts.stream()
        .filter(part -> part.cell().isCode() && part.isGiven() == given)
        .map(part -> part.cell().source())
        .toList();
  }

  private void add(Part part) throws IOException {
    Part twin = part.id().isEmpty() ? null : byId.put(part.id(), part);
    if (twin != null) {
      throw part.fault("cell " + twin.number() + " has the same grade_id");
    }
    String source = part.cell().source();
    for (Region region : Region.values()) {
      Optional<String> fault = region.fault(source);
      if (fault.isPresent()) {
        throw part.fault(fault.get());
      }
    }
    if (Region.SOLUTION.isIn(source) && !part.isAnswer()) {
      throw part.fault("it holds a solution, but its metadata does not set \"solution\"");
    }
    if (Region.HIDDEN_TESTS.isIn(source) && part.kind() != Part.Kind.TEST) {
      throw part.fault(
          "it holds hidden tests, but is not a test cell (\"grade\" without \"solution\")");
    }
    parts.add(part);
  }
}
