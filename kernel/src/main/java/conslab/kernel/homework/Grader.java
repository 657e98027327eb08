package conslab.kernel.homework;

import conslab.host.Display;
import conslab.kernel.homework.running.Attempt;
import conslab.kernel.homework.running.Outputs;
import conslab.kernel.homework.running.Sitting;
import conslab.kernel.json.Fields;
import conslab.kernel.notebook.Cell;
import conslab.session.ProgramText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs and marks one notebook. */
final class Grader {
  /** So many endless cells of a student's own would otherwise hold up the whole class. */
  private static final int MOST_ADDED_TIMEOUTS = 3;

  private final Master master;
  private final Sitting sitting;
  private final boolean showHidden;
  private final List<String> notes;
  private int count;
  private int addedTimeouts;

  Grader(Master master, Sitting sitting, boolean showHidden, List<String> notes) {
    this.master = master;
    this.sitting = sitting;
    this.showHidden = showHidden;
    this.notes = notes;
  }

  /** Leaves in each cell the text and outputs that the student is to see. */
  List<Grade.Mark> mark(List<Paper.Entry> paper) throws IOException {
    List<Grade.Mark> marks = new ArrayList<>();
    for (Paper.Entry entry : paper) {
      Part part = entry.part();
      Cell cell = entry.cell();
      if (cell.isCode() && part != null && part.isGiven()) {
        runGiven(cell, part);
      } else if (cell.isCode() && !cell.source().isBlank()) {
        runOwn(cell, part);
      }
      if (part != null && part.hasPoints()) {
        marks.add(new Grade.Mark(part.id(), earned(cell, part), part.points()));
      }
    }
    return marks;
  }

  private void runOwn(Cell cell, @Nullable Part part) throws IOException {
    if (part == null && addedTimeouts == MOST_ADDED_TIMEOUTS) {
      notes.add("added cells were skipped after " + MOST_ADDED_TIMEOUTS + " had run out of time");
      return;
    }
    Attempt attempt = sitting.run(++count, cell.source(), false);
    cell.setRun(count, attempt.outputs());
    note(attempt, part == null ? "cell " + count : part.id());
    addedTimeouts += part == null && attempt.mishap() == Attempt.Mishap.TIME ? 1 : 0;
  }

  private void runGiven(Cell cell, Part part) throws IOException {
    count++;
    List<Fields> outputs = new ArrayList<>();
    for (Region.Piece piece : pieces(part)) {
      outputs.removeIf(Scoring::isResult); // only the last form's value is the cell's
      Attempt attempt = sitting.run(count, piece.text(), true);
      note(attempt, part.id());
      outputs.addAll(piece.inside() ? concealed(attempt) : attempt.fields());
      if (attempt.failed()) {
        break;
      }
    }
    cell.setRun(count, outputs.stream().map(Fields::map).toList());
    if (showHidden) {
      cell.setSource(part.cell().source());
    }
  }

  /**
   * Hidden tests are run apart from the others, since their ticks and errors would quote them. If
   * they are inside a form, the outputs of the whole cell are concealed.
   */
  private List<Region.Piece> pieces(Part part) {
    String source = part.cell().source();
    String dialect = master.language().dialect();
    boolean secret =
        !showHidden && (Region.HIDDEN_TESTS.isIn(source) || Region.MARK_SCHEME.isIn(source));
    List<Region.Piece> pieces = Region.HIDDEN_TESTS.split(source);
    if (!secret
        || Region.MARK_SCHEME.isIn(source)
        || !pieces.stream().allMatch(piece -> ProgramText.isBalanced(piece.text(), dialect))) {
      return List.of(new Region.Piece(source, secret));
    }
    return pieces.stream().filter(piece -> ProgramText.hasForms(piece.text(), dialect)).toList();
  }

  private static List<Fields> concealed(Attempt attempt) {
    if (attempt.fields().stream().anyMatch(Scoring::isFailure)) {
      String how = attempt.mishap() == Attempt.Mishap.NONE ? "failed" : attempt.mishap().words();
      return List.of(new Fields(Outputs.error("HIDDEN-TEST", "A hidden test " + how + ".")));
    }
    List<Fields> results =
        attempt.fields().stream()
            .filter(output -> Scoring.isResult(output) && Scoring.partialMarks(output).isPresent())
            .toList();
    return results.isEmpty()
        ? List.of(new Fields(Outputs.display(Display.ofText("✓ The hidden tests passed."))))
        : results;
  }

  private void note(Attempt attempt, String where) {
    if (attempt.mishap() != Attempt.Mishap.NONE) {
      notes.add(where + ": " + attempt.mishap().words());
    }
  }

  private @Nullable Double earned(Cell cell, Part part) {
    if (part.kind() == Part.Kind.TEST) {
      double earned = Scoring.of(cell.outputs(), part.points());
      if (earned > part.points()) {
        notes.add(part.id() + ": its result is a number above its points, which counts as 0");
      }
      return earned > part.points() ? 0 : earned;
    }
    String answer = cell.source().strip();
    boolean untouched =
        part.isAnswer()
            && (answer.isEmpty() || answer.equals(new StudentVersion(master).source(part).strip()));
    return untouched ? Double.valueOf(0) : null;
  }
}
