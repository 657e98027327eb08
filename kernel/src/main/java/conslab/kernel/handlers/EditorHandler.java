package conslab.kernel.handlers;

import conslab.host.Display;
import conslab.kernel.json.Json;
import conslab.kernel.wire.Message;
import conslab.session.Completions;
import conslab.session.Readiness;
import conslab.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Answers what an editor asks about text that is being typed. The protocol counts positions in code
 * points and the session in UTF-16 units.
 */
final class EditorHandler {
  private final Session session;

  EditorHandler(Session session) {
    this.session = session;
  }

  Reply complete(Message request) {
    String code = request.content().string("code");
    Completions found = session.complete(code, cursor(code, request));
    int start = code.codePointCount(0, found.start());
    int end = code.codePointCount(0, found.end());
    List<String> matches = new ArrayList<>();
    List<Object> types = new ArrayList<>();
    for (Completions.Match match : found.matches()) {
      matches.add(match.text());
      types.add(
          Json.object("text", match.text(), "type", match.kind(), "start", start, "end", end));
    }
    return Reply.ok(
        "matches",
        matches,
        "cursor_start",
        start,
        "cursor_end",
        end,
        "metadata",
        Map.of("_jupyter_types_experimental", types));
  }

  Reply inspect(Message request) {
    String code = request.content().string("code");
    Optional<Display> page = session.inspect(code, cursor(code, request));
    return Reply.ok(
        "found",
        page.isPresent(),
        "data",
        page.map(Display::data).orElse(Map.of()),
        "metadata",
        Map.of());
  }

  Reply isComplete(Message request) {
    Readiness readiness = session.isComplete(request.content().string("code"));
    return switch (readiness.state()) {
      case COMPLETE -> Reply.withStatus("complete");
      case INCOMPLETE -> Reply.withStatus("incomplete", "indent", readiness.indent());
      case INVALID -> Reply.withStatus("invalid");
    };
  }

  private static int cursor(String code, Message request) {
    int length = code.codePointCount(0, code.length());
    int position = request.content().integer("cursor_pos", length);
    return code.offsetByCodePoints(0, Math.max(0, Math.min(position, length)));
  }
}
