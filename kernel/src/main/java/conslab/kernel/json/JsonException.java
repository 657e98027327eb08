package conslab.kernel.json;

/** JSON that cannot be parsed, or that lacks the expected shape. The message is fit for a user. */
public final class JsonException extends RuntimeException {
  public JsonException(String message) {
    super(message, null, false, false);
  }
}
