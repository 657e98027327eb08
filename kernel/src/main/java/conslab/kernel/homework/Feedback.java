package conslab.kernel.homework;

import conslab.kernel.homework.html.Harmless;
import conslab.kernel.homework.html.Page;
import conslab.kernel.json.Fields;
import conslab.kernel.notebook.Cell;
import conslab.kernel.notebook.Notebook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a student gets back: the notebook as it was run, under a table of the marks. */
final class Feedback {
  private final Master master;
  private final Grade grade;
  private final List<Paper.Entry> paper;

  Feedback(Master master, Grade grade, List<Paper.Entry> paper) {
    this.master = master;
    this.grade = grade;
    this.paper = paper;
    for (Paper.Entry entry : paper) {
      if (entry.cell().isCode()) {
        entry.cell().outputs().forEach(output -> Harmless.output(Fields.of(output, "an output")));
      }
    }
  }

  Notebook notebook() {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of("markdown", summary())));
    paper.forEach(entry -> cells.add(entry.cell()));
    return master.notebook().withCells(cells);
  }

  String page() {
    Page page = new Page("Feedback for " + grade.name());
    page.addSummary(summary());
    for (Paper.Entry entry : paper) {
      Part part = entry.part();
      Optional<Grade.Mark> mark =
          grade.marks().stream()
              .filter(each -> part != null && each.id().equals(part.id()))
              .findAny();
      mark.ifPresentOrElse(
          found -> page.addMarked(entry.cell(), found.id(), found.outOf(), standing(found)),
          () -> page.add(entry.cell()));
    }
    return page.html();
  }

  private static Page.Standing standing(Grade.Mark mark) {
    Double earned = mark.earned();
    if (earned == null) {
      return Page.Standing.PENDING;
    }
    return earned < mark.points() ? Page.Standing.LOST : Page.Standing.FULL;
  }

  /** Markdown, with one line of HTML for each piece of text that a student may have chosen. */
  private String summary() {
    StringBuilder text =
        new StringBuilder("<h1>Feedback for " + Harmless.text(grade.name()) + "</h1>\n\n");
    text.append("**Marks: ").append(grade.summary()).append("**\n\n| Part | Marks |\n|---|--:|\n");
    for (Grade.Mark mark : grade.marks()) {
      text.append("| [`").append(mark.id()).append("`](#").append(mark.id()).append(") | ");
      text.append(mark.outOf()).append(" |\n");
    }
    grade
        .notes()
        .forEach(note -> text.append("\n<p>").append(Harmless.text(note)).append("</p>\n"));
    return text.toString();
  }
}
