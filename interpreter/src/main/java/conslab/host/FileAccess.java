package conslab.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The one gate between programs and the file system, at which they can be kept to a folder. */
public final class FileAccess {
  private static @Nullable Path confinement;

  private FileAccess() {}

  /** Refuses from now on every file outside a folder, which must exist; null lifts the limit. */
  public static void confineTo(@Nullable Path folder) throws IOException {
    confinement = folder == null ? null : folder.toRealPath();
  }

  public static boolean isConfined() {
    return confinement != null;
  }

  public static Path workingDirectory() {
    return confinement != null ? confinement : Path.of("").toAbsolutePath();
  }

  public static Path home() {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
  }

  /** Links are followed, so that none leads out of the folder. */
  public static boolean allows(Path path) {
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
