package conslab.scheme.ports;

import conslab.values.LispType;

/** Bytes from a bytevector, or from a file that has been read whole. */
@LispType("binary-input-port")
public final class BinaryInput extends Port {
  final byte[] bytes;
  int position;

  BinaryInput(byte[] bytes) {
    this.bytes = bytes;
  }

  int available() {
    checkOpen();
    return bytes.length - position;
  }

  @Override
  public boolean isInput() {
    return true;
  }

  @Override
  public boolean isTextual() {
    return false;
  }
}
