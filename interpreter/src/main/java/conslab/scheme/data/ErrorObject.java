package conslab.scheme.data;

import conslab.values.Instance;
import conslab.values.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record that describes an error. Its first field is the message. */
public final class ErrorObject extends Instance {
  /** The type of what Scheme's {@code error} raises. */
  public static final RecordType TYPE =
      new RecordType(
          Names.intern("error"),
          List.of(Names.intern("message"), Names.intern("irritants")),
          null,
          true);

  private final @Nullable Problem problem;

  public ErrorObject(RecordType type, @Nullable Problem problem, Object... fields) {
    super(type.layout(), fields);
    this.problem = problem;
  }

  /** What the implementation found, or null if the program raised the error itself. */
  public @Nullable Problem problem() {
    return problem;
  }
}
