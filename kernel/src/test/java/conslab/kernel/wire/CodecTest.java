package conslab.kernel.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.kernel.json.Json;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class CodecTest {
  private static final String SEED = "1958";
  private static final byte[] DELIMITER = bytes("<IDS|MSG>");
  private static final String HEADER = "{\"msg_id\":\"1\",\"msg_type\":\"t\"}";

  @Property(seed = SEED, tries = 300)
  void signaturesAreTheStandardHmac(
      @ForAll @StringLength(min = 1, max = 200) String key,
      @ForAll byte[] first,
      @ForAll byte[] second)
      throws Exception {
    for (String hash : List.of("md5", "sha1", "sha224", "sha256", "sha384", "sha512")) {
      Mac reference = Mac.getInstance("Hmac" + hash.toUpperCase(Locale.ROOT));
      reference.init(new SecretKeySpec(bytes(key), reference.getAlgorithm()));
      reference.update(first);
      assertEquals(
          HexFormat.of().formatHex(reference.doFinal(second)),
          new String(new Signer("hmac-" + hash, key).sign(List.of(first, second)), US_ASCII));
    }
  }

  @Property(seed = SEED, tries = 300)
  void whatIsEncodedIsDecoded(
      @ForAll String text, @ForAll long number, @ForAll byte[] identity, @ForAll byte[] buffer)
      throws Exception {
    Codec codec = keyed();
    Map<String, Object> content = Json.object("text", text, "nothing", null, "number", number);
    Message sent =
        codec
            .message("t", content, null)
            .withRoute(List.of(identity))
            .withAttachments(Map.of(), List.of(buffer));
    Message received = codec.decode(codec.encode(sent));
    assertEquals(content, received.content().map());
    assertEquals(sent.header(), received.header());
    assertArrayEquals(identity, received.route().get(0));
    assertArrayEquals(buffer, received.buffers().get(0));
  }

  @Property(seed = SEED, tries = 500)
  void randomFramesAreRefused(@ForAll @Size(max = 9) List<byte[]> frames, @ForAll int place)
      throws IOException {
    Codec codec = keyed();
    assertThrows(ProtocolException.class, () -> codec.decode(frames));
    List<byte[]> delimited = new ArrayList<>(frames);
    delimited.add(Math.floorMod(place, frames.size() + 1), DELIMITER);
    assertThrows(ProtocolException.class, () -> codec.decode(delimited));
  }

  @Property(seed = SEED, tries = 3000)
  void randomJsonGivesAMessageOrAProtocolError(@ForAll("nearlyJson") String content)
      throws IOException {
    try {
      Map<String, Object> decoded = unkeyed().decode(unsigned(HEADER, content)).content().map();
      assertEquals(Json.write(decoded), Json.write(Json.parseObject(Json.write(decoded)).map()));
    } catch (ProtocolException refused) {
      assertTrue(
          refused.getMessage().startsWith("its content is malformed: it"), refused.getMessage());
    }
  }

  @Provide
  Arbitrary<String> nearlyJson() {
    return Arbitraries.of(
            "{",
            "}",
            "[",
            "]",
            "\"k\":",
            "\"",
            ",",
            "1",
            "-",
            "1e999",
            "1e99999999999",
            "0.5",
            "123456789012345678901234567890",
            "null",
            "true",
            "NaN",
            "\\u12",
            "\\",
            "\"é\"",
            "\0")
        .list()
        .ofMaxSize(5)
        .map(tokens -> "{\"k\":" + String.join("", tokens) + "}");
  }

  @Property(seed = SEED, tries = 300)
  void changingAnySignedByteIsNoticed(@ForAll int frame, @ForAll int place) throws IOException {
    Codec codec = keyed();
    List<byte[]> frames = codec.encode(codec.message("t", Map.of("code", "(+ 1 2)"), null));
    byte[] victim = frames.get(1 + Math.floorMod(frame, 5));
    victim[Math.floorMod(place, victim.length)] ^= 1;
    assertEquals("its signature is wrong", refusal(codec, frames));
  }

  @Property(seed = SEED)
  void timestampsAreIso8601WithMicroseconds(
      @ForAll @LongRange(min = 0, max = 4_000_000_000_000L) long millis) {
    assertEquals(Instant.ofEpochMilli(millis), Instant.parse(Codec.timestamp(millis)));
    assertEquals("1970-01-01T00:00:00.000000Z".length(), Codec.timestamp(millis).length());
  }

  @Test
  void aReplayIsRefused() throws Exception {
    Codec codec = keyed();
    List<byte[]> frames = codec.encode(codec.message("t", Map.of(), null));
    assertEquals("t", codec.decode(frames).type());
    assertEquals("it is a replay of an earlier message", refusal(codec, frames));
  }

  @Test
  void anEmptyKeyNeitherSignsNorChecks() throws Exception {
    Codec codec = unkeyed();
    List<byte[]> frames = codec.encode(codec.message("t", Map.of(), null));
    assertEquals(0, frames.get(1).length);
    assertEquals(codec.decode(frames).id(), codec.decode(frames).id());
  }

  @Test
  void aHeaderNeedsItsTypeAndContentItsLimit() throws IOException {
    assertEquals(
        "its header lacks a msg_type or a msg_id",
        refusal(unkeyed(), unsigned("{\"msg_id\":\"1\",\"msg_type\":7}", "{}")));
    assertTrue(
        refusal(unkeyed(), unsigned(HEADER, "{\"k\":" + "[".repeat(100_000)))
            .contains("nests too deeply"));
  }

  private static String refusal(Codec codec, List<byte[]> frames) {
    return assertThrows(ProtocolException.class, () -> codec.decode(frames)).getMessage();
  }

  private static List<byte[]> unsigned(String header, String content) {
    return List.of(DELIMITER, bytes(""), bytes(header), bytes("{}"), bytes("{}"), bytes(content));
  }

  private static Codec keyed() throws IOException {
    return new Codec("hmac-sha256", "secret");
  }

  private static Codec unkeyed() throws IOException {
    return new Codec("hmac-sha256", "");
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
