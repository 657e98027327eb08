package conslab.commonlisp.streams;

import conslab.host.Host;
import conslab.values.Abort;
import conslab.values.Interrupts;

/** What the user types, asked for from the frontend a line at a time. */
final class ConsoleInput extends LispStream {
  static final ConsoleInput IN = new ConsoleInput();

  private String line = "";
  private int at;

  private ConsoleInput() {}

  /** Asks for a new line, and says whether there was one. */
  boolean ask(String prompt) {
    String answer;
    try {
      answer = Host.frontend().readLine(prompt, false);
    } catch (InterruptedException stopped) {
      Interrupts.clear();
      throw Abort.interrupt();
    }
    Interrupts.poll();
    line = answer == null ? "" : answer + "\n";
    at = 0;
    return answer != null;
  }

  @Override
  public String summary() {
    return "for standard input";
  }

  @Override
  public boolean isInput() {
    return true;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void close(boolean abort) {}

  @Override
  public int read() {
    if (at == line.length() && !ask("")) {
      return END;
    }
    int code = line.codePointAt(at);
    at += Character.charCount(code);
    return code;
  }

  @Override
  public void unread(int code) {
    at = Math.max(0, at - Character.charCount(code));
  }

  @Override
  public int readNoHang() {
    return at < line.length() ? read() : NOT_READY;
  }

  @Override
  public void clearInput() {
    at = line.length();
  }
}
