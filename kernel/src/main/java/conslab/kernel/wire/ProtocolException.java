package conslab.kernel.wire;

/** Frames that are not a properly signed Jupyter message. */
public final class ProtocolException extends Exception {
  ProtocolException(String reason) {
    super(reason, null, false, false);
  }
}
