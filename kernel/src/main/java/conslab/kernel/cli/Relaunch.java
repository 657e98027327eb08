package conslab.kernel.cli;

import conslab.host.SourceFiles;
import conslab.kernel.handlers.InterruptSignal;
import conslab.kernel.spec.HeapSize;
import conslab.kernel.spec.JavaCommand;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Honours {@value HeapSize#VARIABLE} in a process that was started with another cap. A JVM cannot
 * change its own, so it starts a second one to do the work and waits for it.
 */
final class Relaunch {
  private Relaunch() {}

  static boolean isNeeded() {
    Optional<HeapSize> wanted = HeapSize.fromEnvironment();
    return wanted.isPresent() && !wanted.get().isInForce();
  }

  /** Runs a command of Conslab's with the wanted cap, and gives its exit status. */
  static int run(List<String> arguments) throws InterruptedException {
    try {
      ProcessBuilder builder =
          new ProcessBuilder(JavaCommand.forThisProgram().running(arguments)).inheritIO();
      InterruptSignal.handle(() -> {}); // Jupyter and terminals signal the whole process group
      Process worker = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(worker::destroy));
      return worker.waitFor();
    } catch (IOException failure) {
      throw new UsageException(
          "cannot start Java again to apply "
              + HeapSize.VARIABLE
              + ": "
              + SourceFiles.reason(failure));
    }
  }
}
