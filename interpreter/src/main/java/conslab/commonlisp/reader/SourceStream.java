package conslab.commonlisp.reader;

import conslab.commonlisp.streams.LispStream;
import conslab.source.Source;

/** A stream over a cell or file, whose offsets become the positions of the forms read. */
final class SourceStream extends LispStream {
  final Source source;
  private final String text;
  private int at;

  SourceStream(Source source) {
    this.source = source;
    this.text = source.text();
  }

  int offset() {
    return at;
  }

  @Override
  public String summary() {
    return "for " + source.name();
  }

  @Override
  public boolean isInput() {
    return true;
  }

  @Override
  public int read() {
    if (at == text.length()) {
      return END;
    }
    int code = text.codePointAt(at);
    at += Character.charCount(code);
    return code;
  }

  @Override
  public void unread(int code) {
    at = Math.max(0, at - Character.charCount(code));
  }

  @Override
  public long position() {
    return at;
  }

  @Override
  public boolean moveTo(long position) {
    at = (int) Math.min(position, text.length());
    return true;
  }
}
