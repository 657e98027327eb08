package conslab.kernel.homework;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for one submission.
 *
 * @param notes what the instructor should know, each in a few words
 */
public record Grade(String name, List<Mark> marks, List<String> notes) {
  /**
   * The marks for one cell.
   *
   * @param earned null until a person has marked it
   */
  public record Mark(String id, @Nullable Double earned, double points) {
    String text() {
      return earned == null ? "pending" : Scoring.format(earned);
    }

    String outOf() {
      return text() + " / " + Scoring.format(points);
    }
  }

  /** The marks so far, without those that are pending. */
  public String total() {
    return Scoring.format(
        marks.stream().mapToDouble(mark -> mark.earned == null ? 0 : mark.earned).sum());
  }

  /** Such as "7 / 12, with 2 more to be marked by hand". */
  public String summary() {
    double pending =
        marks.stream().filter(mark -> mark.earned == null).mapToDouble(Mark::points).sum();
    return total()
        + " / "
        + Scoring.format(marks.stream().mapToDouble(Mark::points).sum())
        + (pending == 0 ? "" : ", with up to " + Scoring.format(pending) + " more pending");
  }

  /** The notes on one line. */
  public String note() {
    return String.join("; ", notes).replaceAll("\\p{Cc}", " ");
  }
}
