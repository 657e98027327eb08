package conslab.kernel.wire;

import conslab.kernel.json.Json;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The kernel's end of the stdin socket, which asks the user for a line. */
public final class Prompter {
  /** What terminal clients send for Ctrl-D. */
  public static final String END_OF_INPUT = "\u0004";

  private static final int SLICE_MILLIS = 10;

  private final Channel channel;
  private final Codec codec;
  private volatile boolean closed;

  Prompter(Channel channel, Codec codec) {
    this.channel = channel;
    this.codec = codec;
    // Without this, a request to a client whose stdin socket is still connecting would vanish.
    channel.socket.setRouterMandatory(true);
    channel.socket.setSendTimeOut(0);
  }

  /**
   * Asks the client that sent {@code cause}, and gives its answer or null for the end of input.
   *
   * @throws InterruptedException as soon as the wait is given up
   */
  public synchronized @Nullable String ask(
      String prompt, boolean password, Message cause, AtomicBoolean givenUp)
      throws InterruptedException {
    Message request =
        codec.message("input_request", Json.object("prompt", prompt, "password", password), cause);
    boolean asked = false;
    while (!givenUp.get() && !closed) {
      if (!asked) {
        // Whatever came before the question answers an earlier, abandoned one.
        asked = channel.receive(0) == null && channel.send(request);
      }
      Message reply = channel.receive(SLICE_MILLIS);
      if (asked
          && reply != null
          && reply.type().equals("input_reply")
          && reply.content().map().get("value") instanceof String line) {
        return line.equals(END_OF_INPUT) ? null : line;
      }
    }
    throw new InterruptedException();
  }

  void close() {
    closed = true;
    synchronized (this) {
      channel.close();
    }
  }
}
