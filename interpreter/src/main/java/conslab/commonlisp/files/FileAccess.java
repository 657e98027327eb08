package conslab.commonlisp.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The one gate between pathnames and the file system, at which programs can be kept to a folder.
 */
public final class FileAccess {
  private static @Nullable Path confinement;

  private FileAccess() {}

  /** Refuses from now on every file outside a folder, which must exist; null lifts the limit. */
  public static void confineTo(@Nullable Path folder) throws IOException {
    confinement = folder == null ? null : folder.toRealPath();
  }

  static Path workingDirectory() {
    return confinement != null ? confinement : Path.of("").toAbsolutePath();
  }

  static Path home() {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
  }

  /** The absolute path of a native name; errors blame the pathname that it came from. */
  static Path locate(String nativeName, Pathname origin) {
    Path path;
    try {
      path = workingDirectory().resolve(nativeName);
    } catch (InvalidPathException refused) {
      throw origin.error("~S cannot be the name of a file on this system.", nativeName);
    }
    if (!allows(path)) {
      throw origin.error(
          "The file ~S is outside the folder that this program may use.", nativeName);
    }
    return path;
  }

  /** Links are followed, so that none leads out of the folder. */
  static boolean allows(Path path) {
    if (confinement == null) {
      return true;
    }
    Path existing = path;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      Path parent = existing.getParent();
      if (parent == null || existing.endsWith("..")) {
        return false;
      }
      existing = parent;
    }
    try {
      return existing.toRealPath().startsWith(confinement);
    } catch (IOException brokenLink) {
      return false;
    }
  }
}
