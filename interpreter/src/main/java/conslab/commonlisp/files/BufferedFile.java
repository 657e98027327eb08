package conslab.commonlisp.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** The bytes of an open file, read and written through one window onto it. */
final class BufferedFile {
  private final SeekableByteChannel channel;
  private final byte[] window = new byte[1 << 14];
  private long windowStart;
  private int at;
  private int filled;
  private boolean changed;

  /** Kept so that a pipe or device, which cannot seek, is never asked to. */
  private long channelPosition;

  BufferedFile(SeekableByteChannel channel) {
    this.channel = channel;
  }

  long position() {
    return windowStart + at;
  }

  void moveTo(long position) throws IOException {
    if (position >= windowStart && position <= windowStart + filled) {
      at = (int) (position - windowStart);
    } else {
      restartAt(position);
    }
  }

  /** The next byte, or -1 at the end. */
  int read() throws IOException {
    if (at == filled) {
      if (changed || filled == window.length) {
        restartAt(position());
      }
      seek(windowStart + filled);
      int count =
          Math.max(0, channel.read(ByteBuffer.wrap(window, filled, window.length - filled)));
      filled += count;
      channelPosition += count;
    }
    return at < filled ? Byte.toUnsignedInt(window[at++]) : -1;
  }

  void write(int octet) throws IOException {
    if (at == window.length) {
      restartAt(position());
    }
    window[at++] = (byte) octet;
    filled = Math.max(filled, at);
    changed = true;
  }

  long length() throws IOException {
    flush();
    return channel.size();
  }

  void flush() throws IOException {
    if (changed) {
      restartAt(position());
    }
  }

  void close() throws IOException {
    try (channel) {
      flush();
    }
  }

  private void restartAt(long position) throws IOException {
    if (changed) {
      changed = false;
      seek(windowStart);
      for (ByteBuffer bytes = ByteBuffer.wrap(window, 0, filled); bytes.hasRemaining(); ) {
        channelPosition += channel.write(bytes);
      }
    }
    windowStart = position;
    at = 0;
    filled = 0;
  }

  private void seek(long position) throws IOException {
    if (position != channelPosition) {
      channel.position(position);
      channelPosition = position;
    }
  }
}
