package conslab.values;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The end of a cell that nothing can handle. It gathers the backtrace as it unwinds. */
public final class Abort extends Unwind {
  /** Why the cell ends. */
  public enum Reason {
    ERROR,
    INTERRUPT,
    QUIT
  }

  /** What kind of activity a frame shows. */
  public enum Activity {
    /** A top-level form, which has no name or arguments. */
    TOP_LEVEL,
    FUNCTION,
    BUILT_IN,
    /** Expanding or reading the form at the site; the name is the macro's, if one was running. */
    EXPANSION
  }

  /** One call. The arguments are the parameters' values at the time of the error. */
  public record Frame(Activity activity, Object name, List<Object> arguments, Site site) {}

  private static final int KEPT_AT_EACH_END = 200;

  private final Reason reason;
  private String conditionName;
  private String report;
  private final @Nullable Object condition;
  private final @Nullable Problem problem;
  private final List<Frame> frames = new ArrayList<>();
  private int omitted;

  private Abort(
      Reason reason,
      String conditionName,
      String report,
      @Nullable Object condition,
      @Nullable Problem problem) {
    this.reason = reason;
    this.conditionName = conditionName;
    this.report = report;
    this.condition = condition;
    this.problem = problem;
  }

  /**
   * An unhandled error.
   *
   * @param conditionName the condition's standard class
   * @param condition the object that was signalled
   * @param problem what the implementation found, unless the program signalled the error itself
   */
  public static Abort error(
      String conditionName, String report, @Nullable Object condition, @Nullable Problem problem) {
    return new Abort(Reason.ERROR, conditionName, report, condition, problem);
  }

  public static Abort interrupt() {
    return new Abort(Reason.INTERRUPT, "INTERRUPT", "Stopped.", null, null);
  }

  /** The program asked to end; the exit status is the {@link #condition}, a Long. */
  public static Abort quit(long status) {
    return new Abort(Reason.QUIT, "QUIT", "The program quit.", status, null);
  }

  /** For a dialect that borrows another's conditions but has its own words for them. */
  public void reword(String newName, String newReport) {
    conditionName = newName;
    report = newReport;
  }

  public Reason reason() {
    return reason;
  }

  public String conditionName() {
    return conditionName;
  }

  public String report() {
    return report;
  }

  public @Nullable Object condition() {
    return condition;
  }

  public @Nullable Problem problem() {
    return problem;
  }

  /** The calls, innermost first. Of a very deep stack only the two ends are kept. */
  public List<Frame> frames() {
    return frames;
  }

  /** How many calls are missing from {@link #frames}, just before index {@link #gap}. */
  public int omitted() {
    return omitted;
  }

  public int gap() {
    return KEPT_AT_EACH_END;
  }

  /** Counts the frame that is being left, and says whether it should be {@link #add added}. */
  public boolean wantsFrame() {
    if (frames.size() < KEPT_AT_EACH_END || CallStack.depth <= KEPT_AT_EACH_END) {
      return true;
    }
    omitted++;
    return false;
  }

  public void add(Frame frame) {
    frames.add(frame);
  }

  @Override
  public String getMessage() {
    return conditionName + ": " + report;
  }
}
