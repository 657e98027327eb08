package conslab.kernel.cli;

import conslab.host.SourceFiles;
import conslab.kernel.handlers.InterruptSignal;
import conslab.kernel.spec.HeapSize;
import conslab.kernel.spec.JavaCommand;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A JVM cannot change its own options, so to honour {@value HeapSize#VARIABLE}, or to run a script
 * at full speed, it starts a second one to do the work and waits for it.
 */
final class Relaunch {
  private static final String TUNED = "conslab.tuned";
  private static final String WORKER = "conslab.worker";
  private static final int SECONDS_TO_STOP = 5;

  private Relaunch() {}

  static boolean isNeeded() {
    Optional<HeapSize> wanted = HeapSize.fromEnvironment();
    return wanted.isPresent() && !wanted.get().isInForce();
  }

  /** A pipe may not reach another process, and a debugger or profiler is attached to this one. */
  static boolean isNeededFor(Path script) {
    return isNeeded()
        || (!Boolean.getBoolean(TUNED)
            && Files.isRegularFile(script)
            && ownOptions().stream().noneMatch(option -> option.matches("-(java)?agent.*")));
  }

  /** Runs a kernel in a second process, and gives its exit status. */
  static int run(List<String> arguments) throws InterruptedException {
    InterruptSignal.handle(() -> {}); // Jupyter signals the whole process group
    return start(arguments).waitFor();
  }

  /** Like {@link #run}. A terminal interrupts the worker too, but {@code kill} does not. */
  static int runScript(List<String> arguments) throws InterruptedException {
    Process worker = start(arguments);
    InterruptSignal.handle(
        () ->
            CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS)
                .execute(worker::destroy));
    return worker.waitFor();
  }

  /** Keeps a worker from running on after the process that waits for it has been killed. */
  @SuppressWarnings("FutureReturnValueIgnored") // nothing comes after the exit
  static void endWithParent() {
    if (Boolean.getBoolean(WORKER)) {
      ProcessHandle.current()
          .parent()
          .ifPresent(parent -> parent.onExit().thenRun(() -> System.exit(Main.LISP_FAILED)));
    }
  }

  private static Process start(List<String> arguments) {
    try {
      JavaCommand command =
          JavaCommand.forThisProgram()
              .withUserOptions(ownOptions())
              .withOption("-D" + WORKER + "=true");
      ProcessBuilder builder = new ProcessBuilder(command.running(arguments)).inheritIO();
      // What these two hold is among this process's options already.
      builder.environment().remove("JDK_JAVA_OPTIONS");
      builder.environment().remove("JAVA_TOOL_OPTIONS");
      Process worker = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(worker::destroy));
      return worker;
    } catch (IOException failure) {
      throw new UsageException(
          "cannot start Java again with other options: " + SourceFiles.reason(failure));
    }
  }

  private static List<String> ownOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }
}
