package conslab.kernel.homework;

import static java.nio.charset.StandardCharsets.UTF_8;

import conslab.kernel.notebook.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The file grades.csv. */
final class GradeSheet {
  private GradeSheet() {}

  /** A sheet that is there already may hold marks given by hand, so it is renamed, not replaced. */
  static Optional<Path> write(Path file, Master master, List<Grade> grades) throws IOException {
    byte[] content = text(master, grades).getBytes(UTF_8);
    Path kept = null;
    if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), content)) {
      int number = 1;
      do {
        kept = file.resolveSibling("grades-old-" + number++ + ".csv");
      } while (Files.exists(kept));
      Files.copy(file, kept);
    }
    AtomicFiles.write(file, content);
    return Optional.ofNullable(kept);
  }

  private static String text(Master master, List<Grade> grades) throws IOException {
    StringBuilder sheet = new StringBuilder("\uFEFF"); // without this mark, Excel garbles accents
    printRow(
        sheet,
        "submission",
        master.graded().stream().map(part -> inert(part.id())),
        "total",
        "note");
    for (Grade grade : grades) {
      printRow(
          sheet,
          grade.name(),
          grade.marks().stream().map(Grade.Mark::text),
          grade.total(),
          grade.note());
    }
    return sheet.toString();
  }

  private static void printRow(
      StringBuilder sheet, String name, Stream<String> marks, String total, String note)
      throws IOException {
    List<String> row = new ArrayList<>(List.of(inert(name)));
    marks.forEach(row::add);
    Collections.addAll(row, total, inert(note));
    CSVFormat.EXCEL.printRecord(sheet, row.toArray());
  }

  /**
   * Keeps a spreadsheet from taking text for a formula, also if it splits the line at semicolons.
   */
  private static String inert(String text) {
    return text.replaceAll("(^|;)(?=[\\s\"]*[-=+@])", "$1'");
  }
}
