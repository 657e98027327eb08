package conslab.kernel.wire;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class OutboxTest {
  private final Codec codec = new Codec("hmac-sha256", "");
  private final Outbox outbox = new Outbox(codec, () -> {});
  private final Message cause = codec.message("execute_request", Map.of(), null);

  OutboxTest() throws IOException {}

  @Test
  void textIsBatchedAndKeepsItsPlaceAmongOtherMessages() throws Exception {
    outbox.write("stdout", "a", cause);
    outbox.write("stdout", 'b', cause);
    outbox.write("stderr", "c", cause);
    outbox.publish("display_data", Map.of("text", "d"), cause);
    outbox.write("stderr", "e", cause);
    outbox.publish("status", Map.of("text", "f"), cause);
    assertEquals(List.of("ab", "c", "d", "e", "f"), takeAll());
  }

  @Test
  void aBatchNeverEndsInsideACharacter() throws Exception {
    String text = "x" + "😀".repeat(40_000);
    for (int i = 0; i < text.length(); i++) {
      outbox.write("stdout", text.charAt(i), cause);
    }
    outbox.publish("status", Map.of("text", ""), cause);
    List<String> batches = takeAll();
    assertEquals(4, batches.size());
    assertEquals(text, String.join("", batches));
  }

  @Test
  void aProducerWaitsForASlowClientUntilItGivesUp() throws Exception {
    outbox.write("stdout", "x".repeat(1_000_000), cause);
    AtomicBoolean givenUp = new AtomicBoolean();
    Thread first = waiting(givenUp);
    givenUp.set(true);
    first.join();

    Thread second = waiting(new AtomicBoolean());
    assertEquals(1_000_000, takeAll().get(0).length());
    second.join();
  }

  private Thread waiting(AtomicBoolean givenUp) {
    Thread producer = Threads.start("producer", () -> outbox.awaitRoom(givenUp));
    while (producer.getState() != Thread.State.TIMED_WAITING) {
      assertTrue(producer.isAlive(), "it did not wait");
    }
    return producer;
  }

  private List<String> takeAll() throws ProtocolException {
    List<String> texts = new ArrayList<>();
    for (List<byte[]> frames = outbox.next(); frames != null; frames = outbox.next()) {
      texts.add(codec.decode(frames).content().string("text"));
      outbox.sent();
    }
    return texts;
  }
}
