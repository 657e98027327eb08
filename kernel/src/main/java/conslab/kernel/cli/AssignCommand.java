package conslab.kernel.cli;

import conslab.host.SourceFiles;
import conslab.kernel.homework.Master;
import conslab.kernel.homework.StudentVersion;
import conslab.kernel.notebook.Notebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "assign", description = "Make the students' version of a homework notebook.")
final class AssignCommand implements Callable<Integer> {
  @Parameters(paramLabel = "MASTER.ipynb", description = "The notebook with solutions and tests.")
  Path file = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "STUDENT.ipynb",
      description = "The notebook to hand out.")
  Path output = Path.of("");

  @Override
  public Integer call() {
    Notebook version;
    try {
      version = StudentVersion.of(Master.read(file));
    } catch (IOException faulty) {
      throw new UsageException(file, faulty);
    }
    try {
      checkOutput();
      Files.createDirectories(output.toAbsolutePath().resolveSibling(""));
      version.write(output);
    } catch (IOException unwritable) {
      throw new UsageException(output, unwritable);
    }
    System.out.println("Wrote " + output);
    return Main.DONE;
  }

  private void checkOutput() throws IOException {
    if (Files.isDirectory(output)) {
      throw new IOException("it is a directory");
    } else if (Files.exists(output) && Files.isSameFile(file, output)) {
      throw new IOException("that is the master; choose another name for the students' version");
    } else if (Files.isRegularFile(output)
        && SourceFiles.read(output).matches("(?s).*BEGIN (SOLUTION|HIDDEN TESTS).*")) {
      throw new IOException(
          "it holds solutions or hidden tests, so it looks like a master and was left alone");
    }
  }
}
