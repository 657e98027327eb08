package conslab.engine.run;

import conslab.engine.flow.Instruction;
import conslab.engine.flow.Routine;
import conslab.engine.flow.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What all closures of one lambda expression share: its instructions and its present tier. */
public final class Procedure {
  private static final Code INTERPRETED =
      new Code() {
        @Override
        public Object runAll(Closure self, Object[] arguments) {
          return Interpreter.call(self, arguments);
        }
      };

  public final Unit unit;
  public Code code = INTERPRETED;

  /** Calls and turns of loops since it was made or lost its compiled code. */
  int heat;

  /** How often its compiled code has been thrown away. */
  int discards;

  /** Compiled loops, for frames that are already running, by the positions of their starts. */
  @Nullable Code @Nullable [] loops;

  private @Nullable Routine routine;
  private @Nullable Routine observedRoutine;

  public Procedure(Unit unit) {
    this.unit = unit;
  }

  /** The procedure of the closures that an instruction makes. */
  public static Procedure madeBy(Instruction closure) {
    if (closure.link == null) {
      closure.link = new Procedure((Unit) Objects.requireNonNull(closure.datum));
    }
    return (Procedure) closure.link;
  }

  public Routine routine() {
    if (routine == null) {
      routine = Routine.of(unit, false);
    }
    return routine;
  }

  public boolean isCompiled() {
    return code != INTERPRETED;
  }

  /** How often compiled code has been thrown away; the compiler guesses less as this grows. */
  public int discards() {
    return discards;
  }

  /** Goes back to the interpreter. Frames of the compiled code that are running carry on. */
  public void discardCode() {
    code = INTERPRETED;
    loops = null;
    heat = 0;
  }

  Routine observedRoutine() {
    if (observedRoutine == null) {
      observedRoutine = Routine.of(unit, true);
    }
    return observedRoutine;
  }
}
