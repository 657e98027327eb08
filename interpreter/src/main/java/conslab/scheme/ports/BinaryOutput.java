package conslab.scheme.ports;

import conslab.values.LispType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bytes to a bytevector or a file. */
@LispType("binary-output-port")
public final class BinaryOutput extends Port {
  private static final int BUFFER_SIZE = 1 << 16;
  private static final Set<BinaryOutput> UNFLUSHED = new LinkedHashSet<>();

  private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
  private final @Nullable Path file;

  /** A file is opened only while the buffer is added to it, so a forgotten port holds nothing. */
  BinaryOutput(@Nullable Path file) {
    this.file = file;
  }

  /** Saves what programs have written to files that they have not closed. */
  public static void flushAll() {
    while (!UNFLUSHED.isEmpty()) {
      UNFLUSHED.iterator().next().flush();
    }
  }

  void write(byte[] bytes, int start, int count) {
    checkOpen();
    if (file != null && buffer.size() == 0) {
      UNFLUSHED.add(this);
    }
    buffer.write(bytes, start, count);
    if (buffer.size() >= BUFFER_SIZE) {
      flush();
    }
  }

  byte[] contents() {
    return buffer.toByteArray();
  }

  @Override
  public void flush() {
    if (file != null && UNFLUSHED.remove(this)) {
      byte[] bytes = contents();
      buffer.reset();
      try {
        Files.write(file, bytes, StandardOpenOption.APPEND);
      } catch (IOException failure) {
        throw FilePorts.failure("write", file, failure);
      }
    }
  }

  @Override
  public boolean isInput() {
    return false;
  }

  @Override
  public boolean isTextual() {
    return false;
  }
}
