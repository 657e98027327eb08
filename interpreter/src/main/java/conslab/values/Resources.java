package conslab.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text files that are packed with the classes. */
public final class Resources {
  private Resources() {}

  /** The text at a path from the root of the jar, or null if there is none. */
  public static @Nullable String find(String path) {
    try (InputStream in = Resources.class.getModule().getResourceAsStream(path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String path) {
    return Objects.requireNonNull(find(path), path);
  }

  public static List<String> lines(String path) {
    String text = text(path);
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      // A checkout on Windows may have turned the line ends into CRLF.
      lines.add(text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end));
    }
    return lines;
  }
}
