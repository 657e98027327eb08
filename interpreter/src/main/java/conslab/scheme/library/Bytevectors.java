package conslab.scheme.library;

import conslab.builtin.Builtin;
import conslab.scheme.data.Checks;
import conslab.values.ByteVector;
import conslab.values.ElementType;
import conslab.values.Heap;
import conslab.values.LispString;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytevectors (R7RS 6.9). */
final class Bytevectors {
  private static final String RANGE = "bytes &optional start end";

  private Bytevectors() {}

  @Builtin(name = "bytevector?", args = "object", doc = "True if OBJECT is a bytevector.")
  static boolean isBytevector(Object object) {
    return object instanceof ByteVector;
  }

  @Builtin(name = "make-bytevector", args = "length &optional byte", doc = "LENGTH times BYTE.")
  static Object make(int length, @Nullable Object fill) {
    byte[] bytes = new byte[Heap.checkRoom(length, 1)];
    Arrays.fill(bytes, fill == null ? 0 : Checks.octet(fill));
    return wrap(bytes);
  }

  @Builtin(name = "bytevector", args = "&rest bytes", doc = "A bytevector of integers up to 255.")
  static Object of(Object[] items) {
    byte[] bytes = new byte[items.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = Checks.octet(items[i]);
    }
    return wrap(bytes);
  }

  @Builtin(name = "bytevector-length", args = "bytes", doc = "The number of elements in BYTES.")
  static long length(Object bytes) {
    return Checks.bytes(bytes).length();
  }

  @Builtin(name = "bytevector-u8-ref", args = "bytes index", doc = "The byte at INDEX, from 0.")
  static long ref(Object bytes, Object index) {
    ByteVector vector = Checks.bytes(bytes);
    return Byte.toUnsignedLong(vector.bytes[Checks.index(index, vector)]);
  }

  @Builtin(name = "bytevector-u8-set!", args = "bytes index byte", doc = "Stores BYTE at INDEX.")
  static void set(Object bytes, Object index, Object octet) {
    ByteVector vector = Checks.bytes(bytes);
    vector.bytes[Checks.index(index, vector)] = Checks.octet(octet);
  }

  @Builtin(name = "bytevector->u8-list", args = "bytes", doc = "A list of the elements of BYTES.")
  static Object toList(Object bytes) {
    return Vectors.listOf(Checks.bytes(bytes), null, null);
  }

  @Builtin(name = "bytevector-copy", args = RANGE, doc = "A new bytevector of the same bytes.")
  static ByteVector copy(Object bytes, @Nullable Object start, @Nullable Object end) {
    Checks.Range range = Checks.range(Checks.bytes(bytes), start, end);
    return wrap(Arrays.copyOfRange(Checks.bytes(bytes).bytes, range.start(), range.end()));
  }

  @Builtin(
      name = "bytevector-copy!",
      args = "to at from &optional start end",
      doc = "Copies bytes of FROM into TO, starting at the index AT.")
  static void copyInto(
      Object to, int at, Object from, @Nullable Object start, @Nullable Object end) {
    byte[] part = copy(from, start, end).bytes;
    Checks.room(Checks.bytes(to), at, part.length);
    System.arraycopy(part, 0, Checks.bytes(to).bytes, at, part.length);
  }

  @Builtin(name = "bytevector-append", args = "&rest bytevectors", doc = "The arguments joined.")
  static Object append(Object[] parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (Object part : parts) {
      joined.writeBytes(Checks.bytes(part).bytes);
    }
    return wrap(joined.toByteArray());
  }

  @Builtin(name = "utf8->string", args = RANGE, doc = "The text that BYTES encode in UTF-8.")
  static String decode(Object bytes, @Nullable Object start, @Nullable Object end) {
    return new String(copy(bytes, start, end).bytes, StandardCharsets.UTF_8);
  }

  @Builtin(name = "string->utf8", args = "string &optional start end", doc = "STRING in UTF-8.")
  static Object encode(LispString string, @Nullable Object start, @Nullable Object end) {
    return wrap(Strings.copy(string, start, end).toString().getBytes(StandardCharsets.UTF_8));
  }

  private static ByteVector wrap(byte[] bytes) {
    return new ByteVector(bytes, ElementType.UNSIGNED_8);
  }
}
