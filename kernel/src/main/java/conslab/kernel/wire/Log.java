package conslab.kernel.wire;

/** The kernel's log, which Jupyter shows in the terminal where it was started. */
public final class Log {
  private static final int LONGEST_LINE = 300;

  private Log() {}

  /** Logs one line. It may quote a peer, so it is cut short and loses its control characters. */
  public static void warn(String text) {
    String line = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
    System.err.println("conslab: " + line.replaceAll("\\p{Cntrl}", " "));
  }
}
