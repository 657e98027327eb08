package conslab.scheme.ports;

import conslab.builtin.Builtin;
import conslab.scheme.SchemeFamily;
import conslab.scheme.data.Checks;
import conslab.scheme.data.Special;
import conslab.values.ByteVector;
import conslab.values.ElementType;
import conslab.values.LispChar;
import conslab.values.LispString;
import org.jspecify.annotations.Nullable;

/** Reading from ports (R7RS 6.13.2). */
final class Input {
  private Input() {}

  @Builtin(name = "read", args = "&optional port", doc = "The next datum, or the eof object.")
  static Object read(@Nullable TextInput port) {
    return SchemeFamily.current().datumReader(Console.input(port), null).read();
  }

  @Builtin(name = "read-char", args = "&optional port", doc = "The next character, or eof.")
  static Object readChar(@Nullable TextInput port) {
    return character(Console.input(port).read());
  }

  @Builtin(name = "peek-char", args = "&optional port", doc = "The next character, left unread.")
  static Object peekChar(@Nullable TextInput port) {
    return character(Console.input(port).peek());
  }

  @Builtin(name = "char-ready?", args = "&optional port", doc = "True if reading will not wait.")
  static boolean isCharReady(@Nullable TextInput port) {
    return !Console.mayBlock(Console.input(port));
  }

  @Builtin(name = "read-line", args = "&optional port", doc = "The next line, without its end.")
  static Object readLine(@Nullable TextInput port) {
    TextInput input = Console.input(port);
    StringBuilder line = new StringBuilder();
    int code = input.read();
    for (; code != TextInput.END && code != '\n' && code != '\r'; code = input.read()) {
      line.appendCodePoint(code);
    }
    if (code == '\r' && input.peek() == '\n') {
      input.read();
    }
    return code == TextInput.END && line.isEmpty() ? Special.EOF : LispString.of(line);
  }

  @Builtin(
      name = "read-string",
      args = "count &optional port",
      doc = "A string of the next COUNT characters, or as many as are left.")
  static Object readString(int count, @Nullable TextInput port) {
    TextInput input = Console.input(port);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count && input.peek() != TextInput.END; i++) {
      text.appendCodePoint(input.read());
    }
    return count > 0 && text.isEmpty() ? Special.EOF : LispString.of(text);
  }

  @Builtin(name = "read-u8", args = "port", doc = "The next byte, or the eof object.")
  static Object readByte(BinaryInput port) {
    Object next = peekByte(port);
    port.position += next == Special.EOF ? 0 : 1;
    return next;
  }

  @Builtin(name = "peek-u8", args = "port", doc = "The next byte, left unread.")
  static Object peekByte(BinaryInput port) {
    return port.available() == 0
        ? Special.EOF
        : Long.valueOf(Byte.toUnsignedLong(port.bytes[port.position]));
  }

  @Builtin(name = "u8-ready?", args = "port", doc = "True if reading a byte will not wait.")
  static boolean isByteReady(BinaryInput port) {
    return port.available() >= 0;
  }

  @Builtin(
      name = "read-bytevector",
      args = "count port",
      doc = "A bytevector of the next COUNT bytes, or as many as are left.")
  static Object readBytes(int count, BinaryInput port) {
    Object bytes =
        new ByteVector(new byte[Math.min(count, port.available())], ElementType.UNSIGNED_8);
    return count > 0 && port.available() == 0 ? Special.EOF : filled(bytes, port);
  }

  @Builtin(
      name = "read-bytevector!",
      args = "bytes port &optional start end",
      doc = "Reads into BYTES, and returns how many were read.")
  static Object readInto(
      Object bytes, BinaryInput port, @Nullable Object start, @Nullable Object end) {
    ByteVector target = Checks.bytes(bytes);
    Checks.Range range = Checks.range(target, start, end);
    int count = Math.min(range.length(), port.available());
    System.arraycopy(port.bytes, port.position, target.bytes, range.start(), count);
    port.position += count;
    return count == 0 && range.length() > 0 ? Special.EOF : Long.valueOf(count);
  }

  private static Object filled(Object bytes, BinaryInput port) {
    readInto(bytes, port, null, null);
    return bytes;
  }

  private static Object character(int code) {
    return code == TextInput.END ? Special.EOF : LispChar.of(code);
  }
}
