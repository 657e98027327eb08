package conslab.host;

import java.util.List;
import java.util.Map;

/**
 * A message on a comm, the two-way channel between a program and an extension of the frontend. Data
 * and metadata are JSON as in {@link Display}.
 *
 * @param target the name of what should answer at the other end; matters only when opening
 */
public record CommMessage(
    Kind kind,
    String id,
    String target,
    Map<String, Object> data,
    Map<String, Object> metadata,
    List<byte[]> buffers) {

  /** The stages of a comm's life. */
  public enum Kind {
    OPEN,
    MESSAGE,
    CLOSE
  }
}
