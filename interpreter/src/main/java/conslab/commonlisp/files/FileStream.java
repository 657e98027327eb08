package conslab.commonlisp.files;

import conslab.commonlisp.streams.LispStream;
import conslab.host.SourceFiles;
import conslab.values.LispChar;
import conslab.values.Problem;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A stream on an open file. */
final class FileStream extends LispStream {
  /** What puts the file back as it was, if the stream is closed with :ABORT. */
  interface Undo {
    void run() throws IOException;
  }

  /**
   * How the file is used.
   *
   * @param lenient true if no external format was asked for, so that CRLF is read as a newline
   */
  record Mode(
      boolean input, boolean output, FileElement element, Encoding encoding, boolean lenient) {}

  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final BufferedFile file;
  private final Mode mode;
  private @Nullable Undo undo;
  private Pathname pathname;
  private Encoding encoding;
  private long lastCharacter;
  private int column;

  FileStream(Pathname pathname, BufferedFile file, Mode mode, @Nullable Undo undo) {
    this.pathname = pathname;
    this.file = file;
    this.mode = mode;
    this.encoding = mode.encoding;
    this.undo = undo;
  }

  Pathname pathname() {
    return pathname;
  }

  void renamed(Pathname newName) {
    pathname = newName;
    undo = null;
  }

  @Override
  public String typeName() {
    return "file-stream";
  }

  @Override
  public String summary() {
    return "for \"" + pathname.namestring() + "\"";
  }

  @Override
  public boolean isInput() {
    return mode.input;
  }

  @Override
  public boolean isOutput() {
    return mode.output;
  }

  @Override
  public boolean isBinary() {
    return !mode.element.characters();
  }

  @Override
  public Object elementType() {
    return mode.element.specifier();
  }

  @Override
  public Object externalFormat() {
    return encoding.keyword();
  }

  @Override
  public int read() {
    if (!isOpen() || !mode.input || isBinary()) {
      return super.read();
    }
    try {
      if (file.position() == 0 && mode.element.bytes() == 0) {
        skipByteOrderMark();
      }
      lastCharacter = file.position();
      int code = encoding.read(file);
      return code == '\r' && mode.lenient && skip('\n') ? '\n' : code;
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  private void skipByteOrderMark() throws IOException {
    if (skip(BYTE_ORDER_MARK) || !mode.lenient) {
      return;
    }
    int mark = Encoding.UTF_16BE.read(file);
    if (mark == BYTE_ORDER_MARK || mark == Character.reverseBytes((char) BYTE_ORDER_MARK)) {
      encoding = mark == BYTE_ORDER_MARK ? Encoding.UTF_16BE : Encoding.UTF_16LE;
    } else {
      file.moveTo(0);
    }
  }

  private boolean skip(int code) throws IOException {
    long start = file.position();
    boolean found = encoding.read(file) == code;
    if (!found) {
      file.moveTo(start);
    }
    return found;
  }

  @Override
  public void unread(int code) {
    try {
      file.moveTo(lastCharacter);
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  @Override
  public boolean listen() {
    return isBinary() ? position() < length() : super.listen();
  }

  @Override
  public @Nullable Object readByte() {
    if (!isOpen() || !mode.input || mode.element.bytes() == 0) {
      return super.readByte();
    }
    try {
      return mode.element.read(file);
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  @Override
  public void write(int code) {
    if (!isOpen() || !mode.output || isBinary()) {
      throw isNot("a character output stream");
    }
    try {
      if (!encoding.write(code, file)) {
        throw fail(
            Problem.Kind.STREAM,
            "The character ~S cannot be written in ~S.",
            LispChar.of(code),
            encoding.keyword());
      }
    } catch (IOException cause) {
      throw failure(cause);
    }
    column = code == '\n' ? 0 : column + 1;
  }

  @Override
  public void writeByte(Object integer) {
    if (!isOpen() || !mode.output || mode.element.bytes() == 0) {
      throw isNot("a binary output stream");
    }
    try {
      mode.element.write(integer, file);
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  @Override
  public int column() {
    return column;
  }

  @Override
  public void flush(boolean wait) {
    checkOpen();
    try {
      file.flush();
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  @Override
  public long position() {
    checkOpen();
    return file.position() / mode.element.stride();
  }

  @Override
  public boolean moveTo(long position) {
    checkOpen();
    int stride = mode.element.stride();
    if (position != Long.MAX_VALUE && position > Long.MAX_VALUE / 2 / stride) {
      return false;
    }
    try {
      file.moveTo(position == Long.MAX_VALUE ? file.length() : position * stride);
      return true;
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  @Override
  public long length() {
    checkOpen();
    try {
      return file.length() / mode.element.stride();
    } catch (IOException cause) {
      throw failure(cause);
    }
  }

  @Override
  public long encodedLength(String text) {
    return text.codePoints().mapToLong(encoding::length).sum();
  }

  @Override
  public void close(boolean abort) {
    if (!isOpen()) {
      return;
    }
    super.close(abort);
    try {
      file.close();
      if (abort && undo != null) {
        undo.run();
      }
    } catch (IOException cause) {
      throw failure(cause);
    } finally {
      undo = null;
    }
  }

  private RuntimeException failure(IOException cause) {
    return fail(
        Problem.Kind.STREAM,
        "Cannot use the file ~S: ~A.",
        pathname.namestring(),
        SourceFiles.reason(cause));
  }
}
