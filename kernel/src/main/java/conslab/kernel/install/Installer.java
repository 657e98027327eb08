package conslab.kernel.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import conslab.host.SourceFiles;
import conslab.kernel.json.Json;
import conslab.kernel.notebook.AtomicFiles;
import conslab.kernel.notebook.Execution;
import conslab.kernel.notebook.KernelProcess;
import conslab.kernel.spec.HeapSize;
import conslab.kernel.spec.JavaCommand;
import conslab.kernel.spec.Language;
import conslab.kernel.wire.ClientSockets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Manages Conslab's kernels in one folder of kernels. Each gets its own copy of the jar, so that it
 * needs nothing but Java, and so that {@code jupyter kernelspec remove} takes all of it and no
 * more.
 */
public final class Installer {
  private static final String JAR = "conslab.jar";
  private static final String SPEC = "kernel.json";
  private static final List<String> LOGOS =
      List.of("logo-32x32.png", "logo-64x64.png", "logo-svg.svg");
  private static final Duration LONGEST_WARM_UP = Duration.ofMinutes(1);

  private final Path kernels;

  /**
   * What to install.
   *
   * @param name the kernel's name, by which notebooks ask for it
   * @param displayName what the launcher shows, or null for the usual
   * @param heap the cap on the heap, or null for the usual
   */
  public record Request(
      Language language, String name, @Nullable String displayName, @Nullable HeapSize heap) {}

  public Installer(Path kernels) {
    this.kernels = kernels;
  }

  /** Whether Jupyter accepts the name, and it stays inside the folder of kernels. */
  public static boolean isKernelName(String name) {
    return name.matches("[A-Za-z0-9][A-Za-z0-9._-]*");
  }

  /** Installs a kernel or replaces an earlier one of Conslab's, and returns its folder. */
  public Path install(Request request, Path jar) throws IOException {
    Path folder = kernels.resolve(request.name().toLowerCase(Locale.ROOT));
    if (Files.exists(folder.resolve(SPEC)) && !isOurs(folder)) {
      throw new IOException(
          "another kernel is installed as "
              + request.name()
              + "; remove it with 'jupyter kernelspec remove' or choose another name");
    }
    Files.createDirectories(folder);
    Path copy = folder.resolve(JAR);
    // A kernel that is running keeps reading the files that it opened, so none is written in place.
    AtomicFiles.write(copy, Files.readAllBytes(jar));
    for (String logo : LOGOS) {
      AtomicFiles.write(folder.resolve(logo), request.language().resource(logo));
    }
    Path archive = JavaCommand.archiveOf(copy);
    Files.deleteIfExists(archive);
    try {
      warmUp(
          command(request, copy).withOption("-XX:ArchiveClassesAtExit=" + archive),
          request.language(),
          folder);
    } catch (IOException cannotArchive) {
      // Some runtimes have no base archive to add to. The kernel must still be seen to work.
      warmUp(command(request, copy), request.language(), folder);
    }
    JavaCommand command =
        Files.exists(archive)
            ? command(request, copy).withArchive(archive)
            : command(request, copy);
    AtomicFiles.write(
        folder.resolve(SPEC), Json.writeIndented(specification(request, command)).getBytes(UTF_8));
    return folder;
  }

  /** The folders of Conslab's kernels, under whatever names. */
  public List<Path> installed() throws IOException {
    if (!Files.isDirectory(kernels)) {
      return List.of();
    }
    try (Stream<Path> folders = Files.list(kernels)) {
      return folders.filter(Installer::isOurs).sorted().toList();
    }
  }

  /** Removes the files that were installed, and the folder unless it holds others. */
  public static void uninstall(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(SPEC));
    for (String logo : LOGOS) {
      Files.deleteIfExists(folder.resolve(logo));
    }
    Files.deleteIfExists(JavaCommand.archiveOf(folder.resolve(JAR)));
    Files.deleteIfExists(folder.resolve(JAR));
    try (Stream<Path> rest = Files.list(folder)) {
      if (rest.findAny().isEmpty()) {
        Files.delete(folder);
      }
    }
  }

  private static boolean isOurs(Path folder) {
    return Files.exists(folder.resolve(JAR));
  }

  private static JavaCommand command(Request request, Path jar) throws IOException {
    JavaCommand command = JavaCommand.forJar(jar);
    return request.heap() == null ? command : command.withHeap(request.heap());
  }

  private static Map<String, Object> specification(Request request, JavaCommand command)
      throws IOException {
    Map<String, Object> specification =
        Json.object("argv", command.runningKernel(request.language(), "{connection_file}"));
    specification.putAll(request.language().template().map());
    if (request.displayName() != null) {
      specification.put("display_name", request.displayName());
    }
    return specification;
  }

  /** Uses the kernel as a notebook would, so that the archive holds the classes that one needs. */
  private static void warmUp(JavaCommand command, Language language, Path folder)
      throws IOException {
    String code = SourceFiles.decode(language.resource("warm-up" + language.extension()));
    try (KernelProcess kernel =
        KernelProcess.start(command, language, folder, Map.of(HeapSize.VARIABLE, ""))) {
      ClientSockets sockets = kernel.sockets();
      String[] cells = code.split("\n\n", -1);
      for (int i = 0; i < cells.length; i++) {
        Execution.Ending ending = Execution.run(kernel, cells[i], LONGEST_WARM_UP, message -> {});
        // The last cell fails on purpose, to load what reports errors.
        if (ending
            != (i < cells.length - 1 ? Execution.Ending.SUCCEEDED : Execution.Ending.FAILED)) {
          throw new IOException("the kernel started, but did not run its trial code properly");
        }
      }
      for (String type :
          List.of("kernel_info", "complete", "inspect", "is_complete", "history", "comm_info")) {
        sockets.send(sockets.shell(), type + "_request", Map.of("code", "(list"));
        sockets.shell().receive((int) LONGEST_WARM_UP.toMillis());
      }
      kernel.interrupt();
    }
  }
}
