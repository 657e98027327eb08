package conslab.engine.bytecode;

import conslab.engine.flow.Routine;
import conslab.engine.run.Code;
import conslab.engine.run.Procedure;
import conslab.engine.run.Tiers;
import conslab.values.Sketch;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Compiles procedures, and the loops of frames that are already running. */
public final class BytecodeCompiler implements Tiers.Compiler {
  private static final int MOST_INSTRUCTIONS = 4000;
  private static final int MOST_PARAMETERS = 100;
  private static final boolean LOG = Boolean.getBoolean("conslab.logCompiles");

  public BytecodeCompiler() {}

  @Override
  public @Nullable Code compile(Procedure procedure, int start) {
    Routine routine = procedure.routine();
    if (routine.code.length > MOST_INSTRUCTIONS
        || routine.slotCount > Character.MAX_VALUE
        || routine.parameterSlots.length > MOST_PARAMETERS) {
      return null;
    }
    if (LOG) {
      System.err.printf(
          "compiling %s at %d after %d discards%n",
          Sketch.of(routine.unit.lambda().heading().name()), start, procedure.discards());
    }
    try {
      GeneratedClass generated = new GeneratedClass(routine.unit.lambda().heading().name());
      Entries.write(generated, new Analysis(routine, start, procedure.discards()));
      return generated.define();
    } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
      return null;
    } catch (VerifyError rejected) {
      // A fault of ours, which should fail a test but only slow a user's program.
      if (BytecodeCompiler.class.desiredAssertionStatus()) {
        throw rejected;
      }
      return null;
    }
  }
}
