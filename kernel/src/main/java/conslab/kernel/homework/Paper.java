package conslab.kernel.homework;

import conslab.kernel.notebook.Cell;
import conslab.kernel.notebook.Notebook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cells to run for a student: the master's own, the student's answers, and any that were added.
 */
final class Paper {
  /**
   * One cell, which is a copy.
   *
   * @param part null for a cell that the student added, or an ordinary one
   */
  record Entry(Cell cell, @Nullable Part part) {}

  private Paper() {}

  /** The master decides the order; an added cell stays after the marked cell that it followed. */
  static List<Entry> assemble(Master master, Notebook handedIn, List<String> notes) {
    Map<String, Cell> chosen = choose(master, handedIn, notes);
    Map<String, List<Entry>> added = new HashMap<>();
    String anchor = "";
    for (Cell cell : handedIn.cells()) {
      if (chosen.get(Part.idOf(cell)) == cell) {
        anchor = Part.idOf(cell);
      } else {
        added.computeIfAbsent(anchor, id -> new ArrayList<>()).add(new Entry(plain(cell), null));
      }
    }
    StudentVersion blank = new StudentVersion(master);
    List<Entry> entries = new ArrayList<>(added.getOrDefault("", List.of()));
    for (Part part : master.parts()) {
      if (part.kind() != Part.Kind.ORDINARY) {
        entries.add(new Entry(fill(blank.cell(part), part, chosen.get(part.id()), notes), part));
        entries.addAll(added.getOrDefault(part.id(), List.of()));
      }
    }
    return entries;
  }

  /** Copying a cell copies its id. As in nbgrader, the last copy counts. */
  private static Map<String, Cell> choose(Master master, Notebook handedIn, List<String> notes) {
    Map<String, Cell> chosen = new HashMap<>();
    for (Cell cell : handedIn.cells()) {
      Part part = master.partOf(cell);
      if (part != null && chosen.put(part.id(), cell) != null && part.isAnswer()) {
        notes.add(part.id() + ": the cell was copied, and the last copy counts");
      }
    }
    return chosen;
  }

  private static Cell fill(Cell blank, Part part, @Nullable Cell theirs, List<String> notes) {
    if (theirs == null) {
      notes.add(
          part.id()
              + (part.isAnswer() ? ": the answer cell is missing" : ": deleted, and restored"));
    } else if (part.isAnswer()) {
      blank.setSource(theirs.source());
      keepAttachments(theirs, blank);
    } else if (!theirs.source().strip().equals(blank.source().strip())
        && !theirs.source().equals(part.cell().source())) {
      notes.add(part.id() + ": edited, and restored");
    }
    return blank;
  }

  /** Only the text of an added cell is kept, so nothing else in it reaches the feedback. */
  private static Cell plain(Cell cell) {
    String type = cell.fields().string("cell_type");
    Cell copy = Cell.of(cell.isCode() || type.equals("markdown") ? type : "raw", cell.source());
    keepAttachments(cell, copy);
    return copy;
  }

  private static void keepAttachments(Cell from, Cell to) {
    if (!to.isCode() && from.fields().map().get("attachments") instanceof Map<?, ?> attachments) {
      to.fields().map().put("attachments", attachments);
    }
  }
}
