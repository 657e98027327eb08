package conslab.kernel.handlers;

import conslab.host.CommMessage;
import conslab.kernel.json.Fields;
import conslab.kernel.wire.KernelSockets;
import conslab.kernel.wire.Message;
import conslab.session.Outcome;
import conslab.session.Session;
import java.util.LinkedHashMap;
import java.util.Map;

/** Passes the frontend's comm messages to the session, and says which comms are open. */
final class CommHandler {
  private final KernelSockets sockets;
  private final Session session;
  private final long outputLimit;

  CommHandler(KernelSockets sockets, Session session, long outputLimit) {
    this.sockets = sockets;
    this.session = session;
    this.outputLimit = outputLimit;
  }

  Reply receive(Message request) {
    Fields content = request.content();
    CommMessage.Kind kind =
        switch (request.type()) {
          case "comm_open" -> CommMessage.Kind.OPEN;
          case "comm_close" -> CommMessage.Kind.CLOSE;
          default -> CommMessage.Kind.MESSAGE;
        };
    CommMessage message =
        new CommMessage(
            kind,
            content.string("comm_id"),
            content.string("target_name", ""),
            content.object("data").map(),
            request.metadata().map(),
            request.buffers());
    RequestFrontend frontend = new RequestFrontend(sockets, request, false, false, outputLimit);
    Outcome outcome = session.receive(message, frontend);
    frontend.finish();
    if (outcome instanceof Outcome.Failed failure) {
      frontend.publish("error", ExecuteHandler.errorOf(failure));
    }
    return outcome instanceof Outcome.Quit ? Reply.ok().endingKernel() : Reply.ok();
  }

  Reply info(Message request) {
    String wanted = request.content().string("target_name", "");
    Map<String, Object> comms = new LinkedHashMap<>();
    for (Map.Entry<String, String> comm : session.openComms().entrySet()) {
      if (wanted.isEmpty() || wanted.equals(comm.getValue())) {
        comms.put(comm.getKey(), Map.of("target_name", comm.getValue()));
      }
    }
    return Reply.ok("comms", comms);
  }
}
