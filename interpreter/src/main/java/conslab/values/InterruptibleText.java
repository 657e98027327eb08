package conslab.values;

/**
 * Text for a regular expression to search. A match that backtracks without end can be stopped,
 * because it keeps reading the text.
 */
public record InterruptibleText(CharSequence text) implements CharSequence {
  @Override
  public char charAt(int index) {
    Interrupts.poll();
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.subSequence(start, end);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
