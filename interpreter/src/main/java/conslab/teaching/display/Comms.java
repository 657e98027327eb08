package conslab.teaching.display;

import conslab.host.CommMessage;
import conslab.host.Host;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open comms: two-way channels between a program and an extension of the frontend. */
public final class Comms {
  /** The program's end of a comm. */
  public interface Listener {
    void receive(CommMessage message);
  }

  /** Decides about the comms that the frontend opens. */
  public interface Acceptor {
    /** The listener for a new comm, or null if its target is not one of this acceptor's. */
    @Nullable Listener accept(CommMessage opening);
  }

  private record Comm(String target, Listener listener) {}

  private static final Map<String, Comm> OPEN = new LinkedHashMap<>();
  private static final List<Acceptor> ACCEPTORS = new ArrayList<>();

  private Comms() {}

  public static void addAcceptor(Acceptor acceptor) {
    ACCEPTORS.add(acceptor);
  }

  /** Opens a comm from this end. */
  public static void open(CommMessage opening, Listener listener) {
    OPEN.put(opening.id(), new Comm(opening.target(), listener));
    Host.frontend().send(opening);
  }

  /** Sends a message on an open comm, or closes it. */
  public static void send(CommMessage message) {
    if (message.kind() == CommMessage.Kind.CLOSE) {
      OPEN.remove(message.id());
    }
    Host.frontend().send(message);
  }

  public static @Nullable Listener listenerOf(String id) {
    Comm comm = OPEN.get(id);
    return comm == null ? null : comm.listener();
  }

  /** The target name of each open comm, by its id. */
  public static Map<String, String> targets() {
    Map<String, String> targets = new LinkedHashMap<>();
    OPEN.forEach((id, comm) -> targets.put(id, comm.target()));
    return targets;
  }

  /** Delivers a message from the frontend. One for a comm that is not open is dropped. */
  public static void receive(CommMessage message) {
    if (message.kind() == CommMessage.Kind.OPEN) {
      accept(message);
    }
    Listener listener = listenerOf(message.id());
    if (message.kind() == CommMessage.Kind.CLOSE) {
      OPEN.remove(message.id());
    }
    if (listener != null) {
      listener.receive(message);
    }
  }

  /** The frontend must hear of a comm that nobody takes, even if an acceptor fails. */
  private static void accept(CommMessage opening) {
    Listener listener = null;
    try {
      for (int i = 0; listener == null && i < ACCEPTORS.size(); i++) {
        listener = ACCEPTORS.get(i).accept(opening);
      }
    } finally {
      if (listener == null) {
        send(
            new CommMessage(
                CommMessage.Kind.CLOSE,
                opening.id(),
                opening.target(),
                Map.of(),
                Map.of(),
                List.of()));
      } else {
        OPEN.put(opening.id(), new Comm(opening.target(), listener));
      }
    }
  }
}
