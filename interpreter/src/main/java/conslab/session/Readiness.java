package conslab.session;

/**
 * Whether text can be evaluated as it stands.
 *
 * @param indent the spaces with which to begin the next line of incomplete text
 */
public record Readiness(State state, String indent) {
  /** Invalid text cannot be mended by adding to it. */
  public enum State {
    COMPLETE,
    INCOMPLETE,
    INVALID
  }
}
