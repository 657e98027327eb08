package conslab.kernel.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * The HMAC of RFC 2104 that signs messages. It is built on {@link MessageDigest} because setting up
 * the providers behind {@code javax.crypto.Mac} would be a large part of the kernel's start.
 */
final class Signer {
  private static final int INNER_PAD = 0x36;
  private static final int OUTER_PAD = 0x5c;

  private final boolean keyed;
  private final MessageDigest digest;
  private final byte[] innerKey;
  private final byte[] outerKey;

  Signer(String scheme, String key) throws IOException {
    keyed = !key.isEmpty();
    digest = digestFor(keyed ? scheme : "hmac-sha256");
    int blockLength = digest.getDigestLength() > 32 ? 128 : 64;
    byte[] bytes = key.getBytes(UTF_8);
    byte[] block =
        Arrays.copyOf(bytes.length > blockLength ? digest.digest(bytes) : bytes, blockLength);
    innerKey = masked(block, INNER_PAD);
    outerKey = masked(block, OUTER_PAD);
  }

  /** With an empty key, messages are neither signed nor checked. */
  boolean isKeyed() {
    return keyed;
  }

  /** The signature of the parts, in hexadecimal. */
  synchronized byte[] sign(List<byte[]> parts) {
    if (!keyed) {
      return new byte[0];
    }
    digest.update(innerKey);
    for (byte[] part : parts) {
      digest.update(part);
    }
    byte[] inner = digest.digest();
    digest.update(outerKey);
    return HexFormat.of().formatHex(digest.digest(inner)).getBytes(US_ASCII);
  }

  private static byte[] masked(byte[] block, int mask) {
    byte[] result = new byte[block.length];
    for (int i = 0; i < block.length; i++) {
      result[i] = (byte) (block[i] ^ mask);
    }
    return result;
  }

  private static MessageDigest digestFor(String scheme) throws IOException {
    String algorithm =
        switch (scheme) {
          case "hmac-md5" -> "MD5";
          case "hmac-sha1", "hmac-sha224", "hmac-sha256", "hmac-sha384", "hmac-sha512" ->
              "SHA-" + scheme.substring("hmac-sha".length());
          default ->
              throw new IOException(
                  "the signature scheme " + scheme + " is not supported; use hmac-sha256");
        };
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException missing) {
      throw new IOException("this Java runtime lacks " + algorithm, missing);
    }
  }
}
