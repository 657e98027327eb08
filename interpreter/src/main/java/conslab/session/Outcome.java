package conslab.session;

import conslab.host.Display;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How an evaluation ended. */
public sealed interface Outcome {
  /**
   * Every form was evaluated.
   *
   * @param result the last form's values, one a line, or null if it had none
   */
  record Done(@Nullable Display result) implements Outcome {}

  /**
   * An error was not handled, or the user stopped the evaluation.
   *
   * @param name the condition's standard class
   * @param report the lines to show, which hold ANSI colour codes
   */
  record Failed(String name, String message, List<String> report) implements Outcome {}

  /** The program asked to end. */
  record Quit(int status) implements Outcome {}
}
