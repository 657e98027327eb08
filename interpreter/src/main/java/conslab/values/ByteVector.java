package conslab.values;

/** A simple vector of bits or of octets, one to a byte. */
public final class ByteVector extends SimpleArray {
  public final byte[] bytes;
  private final ElementType elementType;

  public ByteVector(byte[] bytes, ElementType elementType) {
    this.bytes = bytes;
    this.elementType = elementType;
  }

  @Override
  public ElementType elementType() {
    return elementType;
  }

  @Override
  public int length() {
    return bytes.length;
  }

  @Override
  public Object get(int index) {
    return Byte.toUnsignedLong(bytes[index]);
  }

  @Override
  public void set(int index, Object element) {
    bytes[index] = (byte) elementType.checkInteger(element);
  }
}
