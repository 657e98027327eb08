package conslab.commonlisp.libraries;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The index of a Quicklisp distribution. A file of {@code key: value} lines names two tables, whose
 * columns are separated by spaces and whose comments begin with #.
 */
final class Distribution {
  /** A row of releases.txt: project, url, size, file-md5, content-sha1, prefix, system files. */
  record Release(String address, long size, String md5, String prefix, List<String> files) {}

  /** Where a system is defined: a file, relative to the folder of a release. */
  record Entry(Release release, String file) {}

  private static final long LARGEST_INDEX = 64L << 20;

  private final Map<String, Release> releases = new HashMap<>();

  /** The rows of systems.txt by system: project, system file, system name, dependencies. */
  private final Map<String, List<String>> systems = new HashMap<>();

  private Distribution() {}

  static Distribution fetch(String address) throws IOException {
    String summary = text(address);
    Distribution index = new Distribution();
    for (List<String> row : rows(text(setting(summary, "release-index-url", address)))) {
      if (row.size() >= 6 && row.get(2).matches("[0-9]{1,9}")) {
        List<String> files = row.subList(6, row.size());
        index.releases.put(
            row.get(0),
            new Release(row.get(1), Long.parseLong(row.get(2)), row.get(3), row.get(5), files));
      }
    }
    for (List<String> row : rows(text(setting(summary, "system-index-url", address)))) {
      if (row.size() >= 3) {
        index.systems.put(row.get(2), row);
      }
    }
    return index;
  }

  @Nullable Entry find(String system) {
    List<String> row = systems.get(system);
    Release release = row == null ? null : releases.get(row.get(0));
    if (row == null || release == null) {
      return null;
    }
    String name = row.get(1) + ".asd";
    for (String file : release.files) {
      if (file.endsWith("/" + name) && !release.files.contains(name)) {
        return new Entry(release, file);
      }
    }
    return new Entry(release, name);
  }

  private static String text(String address) throws IOException {
    return new String(Fetcher.get(address, LARGEST_INDEX, unused -> {}), StandardCharsets.UTF_8);
  }

  private static String setting(String summary, String key, String address) throws IOException {
    for (List<String> row : rows(summary)) {
      if (row.size() == 2 && row.get(0).equals(key + ":")) {
        return row.get(1);
      }
    }
    throw new IOException(address + " does not describe a distribution, for it has no " + key);
  }

  private static List<List<String>> rows(String text) {
    return text.lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.strip().split(" +")))
        .toList();
  }
}
