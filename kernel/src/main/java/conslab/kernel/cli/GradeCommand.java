package conslab.kernel.cli;

import conslab.host.SourceFiles;
import conslab.kernel.homework.Batch;
import conslab.kernel.homework.Grade;
import conslab.kernel.homework.Master;
import conslab.kernel.spec.HeapSize;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "grade",
    description = "Grade a folder of submissions, and write marks and feedback.")
final class GradeCommand implements Callable<Integer> {
  private static final HeapSize USUAL_HEAP = new HeapSize(512);

  @Parameters(
      index = "0",
      paramLabel = "MASTER.ipynb",
      description = "The notebook with solutions and tests.")
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "FOLDER",
      description = "A notebook or a subfolder for each student.")
  Path folder = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      description = "Where to write grades.csv and the feedback.")
  Path output = Path.of("");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The limit for each cell (default: 30).")
  double timeout = 30;

  @Option(
      names = "--max-heap",
      paramLabel = "SIZE",
      description = "The memory for each submission (default: CONSLAB_MAX_HEAP, else 512m).")
  @Nullable String maxHeap;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many to grade at once (default: one for each core).")
  int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--data",
      paramLabel = "PATH",
      description = "A further file or folder that the code may read.")
  List<Path> data = new ArrayList<>();

  @Option(names = "--show-hidden", description = "Show the hidden tests in the feedback.")
  boolean showHidden;

  @Override
  public Integer call() throws InterruptedException {
    Batch.Settings settings = settings();
    Master master = master();
    if (!Files.isDirectory(folder)) {
      throw new UsageException(
          folder
              + (Files.exists(folder)
                  ? ": it is not a directory; unpack or put the submissions in one"
                  : ": no such directory"));
    }
    try {
      List<Grade> grades = new Batch(master, folder, output, settings, System.err::println).run();
      long noted = grades.stream().filter(grade -> !grade.notes().isEmpty()).count();
      System.out.println("Submissions: " + grades.size() + ", of which " + noted + " with a note.");
      System.out.println("Marks: " + output.resolve("grades.csv"));
      System.out.println("Feedback: " + output.resolve("feedback"));
      return Main.DONE;
    } catch (FileAlreadyExistsException inTheWay) {
      throw new UsageException(inTheWay.getFile() + ": it is not a directory");
    } catch (FileSystemException failure) {
      throw new UsageException(failure.getFile() + ": " + SourceFiles.reason(failure));
    } catch (IOException failure) {
      throw new UsageException(SourceFiles.reason(failure));
    }
  }

  private Master master() {
    try {
      Master master = Master.read(file);
      UsageException.available(master.language());
      return master;
    } catch (IOException faulty) {
      throw new UsageException(file, faulty);
    }
  }

  private Batch.Settings settings() {
    if (!(timeout > 0)) {
      throw new UsageException("--timeout should be a positive number of seconds");
    } else if (jobs < 1) {
      throw new UsageException("--jobs should be 1 or more");
    }
    HeapSize heap =
        maxHeap == null ? HeapSize.fromEnvironment().orElse(USUAL_HEAP) : HeapSize.parse(maxHeap);
    return new Batch.Settings(
        Duration.ofMillis((long) Math.ceil(timeout * 1000)), heap, jobs, showHidden, data);
  }
}
