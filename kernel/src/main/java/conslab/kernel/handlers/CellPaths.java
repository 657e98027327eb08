package conslab.kernel.handlers;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The paths by which the debugger names cells. JupyterLab works them out for itself, from a hash of
 * the text. No such files exist: a client gets a text with the request {@code source}.
 */
final class CellPaths {
  /** JupyterLab shows a path as "Cell [3]" only if it has "ipykernel_" in it. */
  static final String PREFIX = "/conslab/ipykernel_style/cell-";

  static final long SEED = 0xC70F6907L;
  private static final int MULTIPLIER = 0x5BD1E995;

  private final String suffix;
  private final Map<String, String> texts = new ConcurrentHashMap<>();

  /** The session sees a cell without its carriage returns, but the client hashes them. */
  private final Map<String, String> pathsOfWindowsTexts = new ConcurrentHashMap<>();

  CellPaths(String suffix) {
    this.suffix = suffix;
  }

  String suffix() {
    return suffix;
  }

  /** The path of a cell as the client has it. */
  String ofCell(String code) {
    String path = PREFIX + Integer.toUnsignedString(murmur2(code)) + suffix;
    texts.put(path, code);
    if (code.contains("\r\n")) {
      pathsOfWindowsTexts.put(code.replace("\r\n", "\n"), path);
    }
    return path;
  }

  /** The path of a text that the session is running, given its name in error reports. */
  String ofSource(String name, String text) {
    if (name.matches("cell \\d+|the input")) {
      String path = pathsOfWindowsTexts.get(text);
      return path != null ? path : ofCell(text);
    }
    texts.put(name, text);
    return name;
  }

  @Nullable String textAt(String path) {
    return texts.get(path);
  }

  /** Austin Appleby's 32-bit MurmurHash2, of the text as UTF-8. */
  private static int murmur2(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int hash = (int) SEED ^ bytes.length;
    int at = 0;
    for (; at + 4 <= bytes.length; at += 4) {
      int word = littleEndian(bytes, at, 4) * MULTIPLIER;
      hash = (hash * MULTIPLIER) ^ ((word ^ (word >>> 24)) * MULTIPLIER);
    }
    if (at < bytes.length) {
      hash = (hash ^ littleEndian(bytes, at, bytes.length - at)) * MULTIPLIER;
    }
    hash = (hash ^ (hash >>> 13)) * MULTIPLIER;
    return hash ^ (hash >>> 15);
  }

  private static int littleEndian(byte[] bytes, int start, int count) {
    int word = 0;
    for (int i = 0; i < count; i++) {
      word |= (bytes[start + i] & 0xFF) << (8 * i);
    }
    return word;
  }
}
