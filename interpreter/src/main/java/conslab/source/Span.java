package conslab.source;

/** A stretch of program text, from start up to but not including end. */
public record Span(Source source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  /** The first line, counted from 1. */
  public int line() {
    return source.lineAt(start);
  }

  /** The first column, counted from 1. */
  public int column() {
    return source.text().codePointCount(source.lineStart(start), start) + 1;
  }

  public boolean contains(Span other) {
    return source == other.source && start <= other.start && other.end <= end;
  }
}
