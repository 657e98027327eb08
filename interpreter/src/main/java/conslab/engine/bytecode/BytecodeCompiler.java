package conslab.engine.bytecode;

import static conslab.values.Symbols.NIL;
import static org.objectweb.asm.Opcodes.RETURN;

import conslab.engine.flow.Routine;
import conslab.engine.run.Code;
import conslab.engine.run.Procedure;
import conslab.engine.run.Tiers;
import conslab.values.Sketch;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodTooLargeException;

/** Compiles procedures, and the loops of frames that are already running. */
public final class BytecodeCompiler implements Tiers.Compiler {
  private static final int MOST_INSTRUCTIONS = 4000;
  private static final int MOST_PARAMETERS = 100;
  private static final boolean LOG = Boolean.getBoolean("conslab.logCompiles");

  /** ASM's classes are too old for the class archive, so they are loaded before they are needed. */
  private static final class Preloader extends Thread {
    @Override
    public void run() {
      GeneratedClass sample = new GeneratedClass(NIL);
      Assembler code = sample.method(0, "sample", Assembler.descriptor(void.class));
      Label start = code.here();
      code.op(RETURN);
      code.handle(start, code.here(), start, Throwable.class);
    }
  }

  public BytecodeCompiler() {
    Thread preloader = new Preloader();
    preloader.setDaemon(true);
    preloader.start();
  }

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
