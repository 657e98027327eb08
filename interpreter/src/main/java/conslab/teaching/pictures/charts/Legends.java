package conslab.teaching.pictures.charts;

import conslab.dialect.Dialects;
import conslab.teaching.pictures.Elements;
import conslab.teaching.pictures.drawing.Ink;
import conslab.teaching.pictures.drawing.Text;
import conslab.values.Errors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words around a chart. Any of them may be empty. */
record Legends(String title, String xLabel, String yLabel, List<String> series) {
  private static final List<Ink> INKS =
      List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.RED, Ink.PURPLE, Ink.TEAL, Ink.PINK, Ink.OLIVE);

  /**
   * Reads the options that all charts have.
   *
   * @param names what each series is called if there are no labels; may be empty strings
   */
  static Legends of(
      @Nullable String title,
      @Nullable String xLabel,
      @Nullable String yLabel,
      @Nullable Object labels,
      List<String> names) {
    checkCount(names.size());
    List<String> series = new ArrayList<>();
    if (labels != null && labels != Dialects.current().truth().no()) {
      Elements.all(labels, "The :labels").forEach(label -> series.add(Text.label(label, 24)));
      if (series.size() != names.size()) {
        throw Errors.simple(
            "There must be one label for each series: ~S, not ~S.", names.size(), series.size());
      }
    } else if (names.size() > 1) {
      names.forEach(name -> series.add(name.isEmpty() ? "series " + (series.size() + 1) : name));
    }
    return new Legends(words(title), words(xLabel), words(yLabel), series);
  }

  static void checkCount(int series) {
    if (series > INKS.size()) {
      throw Errors.simple(
          "A chart can show up to ~S series, but this data has ~S.", INKS.size(), series);
    }
  }

  static Ink ink(int series) {
    return INKS.get(series);
  }

  /** The first line of a chart's plain text. */
  String heading(String kind) {
    return kind + (title.isEmpty() ? "" : ": " + title);
  }

  /** What begins a line of plain text about one series. */
  String prefix(int index) {
    return series.isEmpty() ? "" : series.get(index) + ": ";
  }

  private static String words(@Nullable String text) {
    return text == null ? "" : Text.fit(text, 200);
  }
}
