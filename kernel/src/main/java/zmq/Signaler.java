package zmq;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.Pipe;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.atomic.AtomicInteger;
import zmq.util.Errno;

/**
 * Wakes the thread that owns one of JeroMQ's mailboxes, with a byte in a pipe for each signal.
 *
 * <p>JeroMQ's own counts a signal after writing its byte. When no core is idle, the woken thread
 * displaces the writer between the two steps, and then spins for a whole time slice on a readable
 * pipe with a count of zero: milliseconds for each message. This one counts first.
 */
final class Signaler implements Closeable {
  private final Ctx context;
  private final Errno errno;
  private final Pipe pipe;
  private final Selector selector;
  private final AtomicInteger unread = new AtomicInteger();
  private final ByteBuffer received = ByteBuffer.allocate(1);

  Signaler(Ctx context, int unusedSlot, Errno errno) {
    this.context = context;
    this.errno = errno;
    selector = context.createSelector();
    try {
      pipe = Pipe.open();
      pipe.source().configureBlocking(false).register(selector, SelectionKey.OP_READ);
    } catch (IOException e) {
      throw new ZError.IOException(e);
    }
  }

  SelectableChannel getFd() {
    return pipe.source();
  }

  /** From any thread. */
  void send() {
    unread.incrementAndGet();
    boolean interrupted = Thread.interrupted(); // or the write would close the pipe
    try {
      pipe.sink().write(ByteBuffer.allocate(1));
    } catch (IOException e) {
      throw new ZError.IOException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Whether a signal comes in time; if not, errno says why. A negative time is endless. */
  boolean waitEvent(long millis) {
    try {
      if (unread.get() == 0 && millis != 0) {
        selector.select(Math.max(0, millis));
        selector.selectedKeys().clear();
      }
    } catch (IOException | ClosedSelectorException closed) {
      errno.set(ZError.EINTR);
      return false;
    }
    boolean interrupted = Thread.interrupted();
    if (interrupted || unread.get() == 0) {
      errno.set(interrupted ? ZError.EINTR : ZError.EAGAIN);
      return false;
    }
    return true;
  }

  /** Takes the signal that {@link #waitEvent} has reported, whose byte may be on its way. */
  void recv() {
    try {
      while (pipe.source().read(received.clear()) == 0) {
        selector.select();
        selector.selectedKeys().clear();
      }
      unread.decrementAndGet();
    } catch (ClosedChannelException | ClosedSelectorException closed) {
      errno.set(ZError.EINTR);
    } catch (IOException e) {
      throw new ZError.IOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (Pipe.SourceChannel source = pipe.source();
        Pipe.SinkChannel sink = pipe.sink()) {
      context.closeSelector(selector);
    }
  }
}
