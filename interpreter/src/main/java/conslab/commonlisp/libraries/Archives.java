package conslab.commonlisp.libraries;

import conslab.values.Interrupts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Unpacks the gzipped tar file of a release. */
final class Archives {
  private static final long LARGEST_RELEASE = 1L << 30;

  private Archives() {}

  /** Every entry must lie in the subfolder. Links are left out, since one could lead anywhere. */
  static void unpack(byte[] archive, Path folder, String subfolder) throws IOException {
    Path root = Files.createDirectories(inside(folder, subfolder));
    long total = 0;
    try (var tar =
        new TarArchiveInputStream(
            new GZIPInputStream(new ByteArrayInputStream(archive)), "UTF-8")) {
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        Interrupts.poll();
        Path target = inside(folder, entry.getName());
        if (!target.startsWith(root)) {
          throw outside(entry.getName());
        }
        total += entry.getRealSize();
        if (total > LARGEST_RELEASE) {
          throw new IOException("the archive of " + subfolder + " holds more than 1 GB");
        }
        if (entry.isDirectory()) {
          Files.createDirectories(target);
        } else if (!entry.isSymbolicLink() && !entry.isLink()) {
          Files.createDirectories(Objects.requireNonNull(target.getParent()));
          Files.copy(tar, target, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  /** Resolves a name from an archive or an index, which must not lead out of the folder. */
  static Path inside(Path folder, String name) throws IOException {
    try {
      Path path = folder.resolve(name).normalize();
      if (!path.startsWith(folder) || path.equals(folder)) {
        throw outside(name);
      }
      return path;
    } catch (InvalidPathException refused) {
      throw new IOException(name + " cannot be the name of a file on this system", refused);
    }
  }

  static void deleteTree(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static IOException outside(String name) {
    return new IOException("the entry " + name + " lies outside the release's folder");
  }
}
