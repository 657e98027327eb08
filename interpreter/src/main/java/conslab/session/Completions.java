package conslab.session;

import java.util.List;

/** What could replace the text from {@code start} up to {@code end}, counted in UTF-16 units. */
public record Completions(int start, int end, List<Match> matches) {
  /**
   * One candidate.
   *
   * @param kind such as "function", "macro", "variable", "keyword", "class" or "module"
   */
  public record Match(String text, String kind) {}
}
