package conslab.engine.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Decides when a procedure is compiled. */
public final class Tiers {
  /** The second tier. */
  public interface Compiler {
    /** The position that means "from the beginning, as a function". */
    int ENTRY = -1;

    /**
     * Compiles a procedure, or returns null if it cannot. Code for the start of a loop takes the
     * frame's slots as its arguments.
     */
    @Nullable Code compile(Procedure procedure, int start);
  }

  private static final int NEVER = Integer.MIN_VALUE;
  private static final Set<Procedure> COMPILED = Collections.newSetFromMap(new WeakHashMap<>());
  private static int threshold = Integer.getInteger("conslab.compileAfter", 400);
  private static @Nullable Compiler compiler;

  private Tiers() {}

  public static void setCompiler(Compiler newCompiler) {
    compiler = newCompiler;
  }

  /** Sets how many calls or turns of a loop make a procedure hot, and returns the old number. */
  public static int setThreshold(int count) {
    int old = threshold;
    threshold = count;
    return old;
  }

  /** Sends every procedure back to the interpreter, because something they assumed has changed. */
  public static void discardAll() {
    for (Procedure procedure : COMPILED) {
      procedure.discardCode();
    }
    COMPILED.clear();
  }

  /** Counts a call, and says whether the procedure now has compiled code to run instead. */
  static boolean countCall(Procedure procedure) {
    if (procedure.heat++ < threshold) {
      return false;
    }
    Code code = compile(procedure, Compiler.ENTRY);
    if (code != null) {
      procedure.code = code;
    }
    return code != null;
  }

  /** Counts a turn of a loop, and returns compiled code for the rest of the frame if it is hot. */
  static @Nullable Code countTurn(Procedure procedure, int start) {
    if (procedure.heat < threshold) {
      procedure.heat++;
      return null;
    }
    @Nullable Code[] entries = procedure.loopEntries;
    if (entries == null) {
      entries = new Code[procedure.routine().code.length];
      procedure.loopEntries = entries;
    }
    if (entries[start] == null) {
      entries[start] = compile(procedure, start);
    }
    return entries[start];
  }

  /** Drops code that guessed wrong, and returns false if it had been replaced already. */
  static boolean discard(Procedure procedure, Code code) {
    @Nullable Code[] entries = procedure.loopEntries;
    boolean current =
        procedure.code == code || (entries != null && Arrays.asList(entries).contains(code));
    if (current) {
      procedure.discards++;
      procedure.discardCode();
    }
    return current;
  }

  private static @Nullable Code compile(Procedure procedure, int start) {
    Code code = compiler == null ? null : compiler.compile(procedure, start);
    if (code == null) {
      procedure.heat = NEVER;
    } else {
      COMPILED.add(procedure);
    }
    return code;
  }
}
