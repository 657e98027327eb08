package conslab.kernel.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import conslab.kernel.json.Json;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What waits to be published, in order. Any thread adds to it and the publisher's thread takes from
 * it. Text is gathered into few messages, and {@link #awaitRoom} lets a producer keep the pace of a
 * slow client, so that memory stays bounded.
 */
public final class Outbox {
  private static final int BATCH_CHARACTERS = 32 * 1024;
  private static final long BATCH_NANOS = 50_000_000;
  private static final int SLICE_MILLIS = 10;
  private static final int BACKLOG_BYTES = 256 * 1024;

  private final Codec codec;
  private final Runnable wakePublisher;
  private final Queue<List<byte[]>> queue = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private String textStream = "stdout";
  private @Nullable Message textCause;
  private long textDue;
  private final AtomicLong queuedBytes = new AtomicLong();

  Outbox(Codec codec, Runnable wakePublisher) {
    this.codec = codec;
    this.wakePublisher = wakePublisher;
  }

  /** Publishes a message after everything added so far. */
  public void publish(String type, Map<String, Object> content, @Nullable Message cause) {
    publish(codec.message(type, content, cause));
  }

  public void publish(Message message) {
    publishOnItsRoute(onItsTopic(message));
  }

  synchronized void publishOnItsRoute(Message message) {
    queueText(text.length());
    enqueue(message);
  }

  /** Adds text to the stream {@code stdout} or {@code stderr}. It is published within 50 ms. */
  public synchronized void write(String stream, String more, Message cause) {
    continueText(stream, cause);
    text.append(more);
    queueFullBatch();
  }

  public synchronized void write(String stream, char more, Message cause) {
    continueText(stream, cause);
    text.append(more);
    queueFullBatch();
  }

  /** Waits while much is unsent, or until the wait is given up. */
  public void awaitRoom(AtomicBoolean givenUp) {
    if (queuedBytes.get() > BACKLOG_BYTES) {
      awaitBacklogOf(BACKLOG_BYTES, givenUp);
    }
  }

  /** Waits in the same way until everything has been handed to the socket. */
  public synchronized void drain(AtomicBoolean givenUp) {
    queueText(text.length());
    awaitBacklogOf(0, givenUp);
  }

  private synchronized void awaitBacklogOf(int bytes, AtomicBoolean givenUp) {
    try {
      while (queuedBytes.get() > bytes && !givenUp.get()) {
        wait(SLICE_MILLIS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The next message to send, which counts as unsent until {@link #sent} is called. */
  synchronized @Nullable List<byte[]> next() {
    if (queue.isEmpty() && !text.isEmpty() && System.nanoTime() - textDue >= 0) {
      queueText(wholeCharacters());
      textDue = System.nanoTime() + BATCH_NANOS;
    }
    return queue.peek();
  }

  synchronized void sent() {
    queuedBytes.addAndGet(-size(queue.remove()));
    notifyAll();
  }

  /** How long the publisher may sleep; zero means until it is woken. */
  synchronized long millisUntilDue() {
    return text.isEmpty() ? 0 : Math.max(1, (textDue - System.nanoTime()) / 1_000_000);
  }

  private void continueText(String stream, Message cause) {
    if (cause != textCause || !stream.equals(textStream)) {
      queueText(text.length());
      textStream = stream;
      textCause = cause;
    }
    if (text.isEmpty()) {
      textDue = System.nanoTime() + BATCH_NANOS;
      wakePublisher.run();
    }
  }

  private void queueFullBatch() {
    if (text.length() >= BATCH_CHARACTERS) {
      boolean oversized = text.length() > 4 * BATCH_CHARACTERS;
      queueText(wholeCharacters());
      if (oversized) {
        text.trimToSize();
      }
    }
  }

  /** The length of the text, less the first half of a surrogate pair that waits for its second. */
  private int wholeCharacters() {
    return text.length() - (Character.isHighSurrogate(text.charAt(text.length() - 1)) ? 1 : 0);
  }

  private void queueText(int length) {
    if (length > 0) {
      Map<String, Object> content =
          Json.object("name", textStream, "text", text.substring(0, length));
      enqueue(onItsTopic(codec.message("stream", content, textCause)));
      text.delete(0, length);
    }
  }

  private static Message onItsTopic(Message message) {
    return message.withRoute(List.of(message.type().getBytes(UTF_8)));
  }

  private void enqueue(Message message) {
    List<byte[]> frames = codec.encode(message);
    queue.add(frames);
    queuedBytes.addAndGet(size(frames));
    wakePublisher.run();
  }

  private static long size(List<byte[]> frames) {
    long bytes = 0;
    for (byte[] frame : frames) {
      bytes += frame.length;
    }
    return bytes;
  }
}
