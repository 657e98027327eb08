package conslab.kernel.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.json.JsonException;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Makes messages for one end of a connection, and turns them into signed frames and back. */
public final class Codec {
  public static final String PROTOCOL_VERSION = "5.5";

  private static final byte[] DELIMITER = "<IDS|MSG>".getBytes(US_ASCII);
  private static final int SIGNED_PARTS = 4;

  /** As many as Jupyter's own session remembers. */
  private static final int REMEMBERED_SIGNATURES = 1 << 16;

  private final Signer signer;
  private final String session = UUID.randomUUID().toString();
  private final AtomicLong sent = new AtomicLong();
  private final Set<Long> seen = new LinkedHashSet<>();

  /** Fails if the scheme is not one that can be served. */
  public Codec(String scheme, String key) throws IOException {
    signer = new Signer(scheme, key);
  }

  /** A new message, routed back to the sender of {@code cause} if there is one. */
  public Message message(String type, Map<String, Object> content, @Nullable Message cause) {
    Map<String, Object> header =
        Json.object(
            "msg_id",
            session + "_" + sent.incrementAndGet(),
            "session",
            session,
            "username",
            "conslab",
            "date",
            timestamp(System.currentTimeMillis()),
            "msg_type",
            type,
            "version",
            PROTOCOL_VERSION);
    Fields empty = new Fields(Map.of());
    return new Message(
        cause == null ? List.of() : cause.route(),
        new Fields(header),
        cause == null ? empty : cause.header(),
        empty,
        new Fields(content),
        List.of());
  }

  /** ISO 8601, without the formatter classes, which are slow to load. */
  static String timestamp(long epochMillis) {
    // An extra nanosecond makes toString write every field, even those that are zero.
    int nanos = (int) (epochMillis % 1000) * 1_000_000 + 1;
    String text = LocalDateTime.ofEpochSecond(epochMillis / 1000, nanos, ZoneOffset.UTC).toString();
    return text.substring(0, text.length() - 3) + "Z";
  }

  public List<byte[]> encode(Message message) {
    List<byte[]> parts =
        List.of(
            bytes(message.header()),
            bytes(message.parent()),
            bytes(message.metadata()),
            bytes(message.content()));
    List<byte[]> frames = new ArrayList<>(message.route());
    frames.add(DELIMITER);
    frames.add(signer.sign(parts));
    frames.addAll(parts);
    frames.addAll(message.buffers());
    return frames;
  }

  /** Checks the signature against the bytes as they came, and only then parses them. */
  public Message decode(List<byte[]> frames) throws ProtocolException {
    int delimiter = 0;
    while (delimiter < frames.size() && !Arrays.equals(frames.get(delimiter), DELIMITER)) {
      delimiter++;
    }
    int firstPart = delimiter + 2;
    int firstBuffer = firstPart + SIGNED_PARTS;
    if (firstBuffer > frames.size()) {
      throw new ProtocolException(
          delimiter == frames.size() ? "it has no delimiter" : "it has too few frames");
    }
    List<byte[]> parts = frames.subList(firstPart, firstBuffer);
    verify(frames.get(delimiter + 1), parts);
    Fields header = parse(parts.get(0), "header");
    if (!(header.map().get("msg_type") instanceof String)
        || !(header.map().get("msg_id") instanceof String)) {
      throw new ProtocolException("its header lacks a msg_type or a msg_id");
    }
    return new Message(
        frames.subList(0, delimiter),
        header,
        parse(parts.get(1), "parent header"),
        parse(parts.get(2), "metadata"),
        parse(parts.get(3), "content"),
        frames.subList(firstBuffer, frames.size()));
  }

  private void verify(byte[] signature, List<byte[]> parts) throws ProtocolException {
    if (!signer.isKeyed()) {
      return;
    }
    if (!MessageDigest.isEqual(signer.sign(parts), signature)) {
      throw new ProtocolException("its signature is wrong");
    }
    // Sixty-four bits tell valid signatures apart, in a fraction of the memory.
    if (!isNew(HexFormat.fromHexDigitsToLong(new String(signature, 0, 16, US_ASCII)))) {
      throw new ProtocolException("it is a replay of an earlier message");
    }
  }

  private synchronized boolean isNew(long signature) {
    if (seen.size() > REMEMBERED_SIGNATURES) {
      seen.remove(seen.iterator().next());
    }
    return seen.add(signature);
  }

  private static byte[] bytes(Fields part) {
    return (part.map().isEmpty() ? "{}" : Json.write(part.map())).getBytes(UTF_8);
  }

  private static Fields parse(byte[] part, String name) throws ProtocolException {
    String text = new String(part, UTF_8);
    try {
      // Some clients send null where the protocol asks for an empty object.
      return text.equals("{}") || text.equals("null")
          ? new Fields(Map.of())
          : Json.parseObject(text);
    } catch (JsonException malformed) {
      throw new ProtocolException("its " + name + " is malformed: " + malformed.getMessage());
    }
  }
}
