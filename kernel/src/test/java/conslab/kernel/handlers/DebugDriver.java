package conslab.kernel.handlers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.wire.Message;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Does what JupyterLab's debugger panel does. */
final class DebugDriver {
  private final TestClient client;
  private Message cell;
  private int sequence;

  DebugDriver(TestClient client) {
    this.client = client;
  }

  void attach() {
    ask("initialize");
    ask("attach");
    ask("configurationDone");
  }

  Message send(String command, Object... arguments) {
    return client.sockets.send(
        client.sockets.control(),
        "debug_request",
        Json.object(
            "type",
            "request",
            "seq",
            ++sequence,
            "command",
            command,
            "arguments",
            Json.object(arguments)));
  }

  Fields response(String command, Object... arguments) {
    return client.next(client.sockets.control(), send(command, arguments)).content();
  }

  /** The body of a response that must be a success. */
  Fields ask(String command, Object... arguments) {
    Fields response = response(command, arguments);
    assertTrue(response.flag("success", false), response::toString);
    return response.object("body");
  }

  String refusal(String command, Object... arguments) {
    Fields response = response(command, arguments);
    assertFalse(response.flag("success", true), response::toString);
    return response.string("message");
  }

  String breakAt(String code, int... lines) {
    String path = ask("dumpCell", "code", code).string("sourcePath");
    List<?> breakpoints = Arrays.stream(lines).mapToObj(line -> Map.of("line", line)).toList();
    ask("setBreakpoints", "source", Map.of("path", path), "breakpoints", breakpoints);
    return path;
  }

  void start(String code) {
    cell = client.start(code);
  }

  Fields runToPause(String code) {
    start(code);
    return awaitPause();
  }

  Fields awaitPause() {
    while (true) {
      Message message = client.sockets.iopub().receive(TestClient.PATIENCE_MILLIS);
      assertNotNull(message, "the program did not pause");
      Fields content = message.content();
      assertFalse(
          message.answers(cell) && content.string("execution_state", "").equals("idle"),
          "the cell ended without a pause");
      if (content.string("event", "").equals("stopped")) {
        return content.object("body");
      }
    }
  }

  void awaitOutput() {
    client.await(cell, "stream");
  }

  /** Steps, and gives the text of the form at which the program pauses next. */
  String step(String command) {
    ask(command, "threadId", 1);
    awaitPause();
    return form();
  }

  /** The first line of the form that the innermost frame has reached. */
  String form() {
    Fields frame = frames().get(0);
    String text = ask("source", "source", frame.object("source").map()).string("content");
    String line = text.lines().toList().get(frame.integer("line") - 1);
    int end =
        frame.integer("endLine") == frame.integer("line")
            ? frame.integer("endColumn") - 1
            : line.length();
    return line.substring(frame.integer("column") - 1, end);
  }

  TestClient.Answer finish() {
    ask("continue", "threadId", 1);
    return awaitEnd();
  }

  TestClient.Answer awaitEnd() {
    return client.collectRest(cell);
  }

  List<Fields> frames() {
    return objects(ask("stackTrace", "threadId", 1), "stackFrames");
  }

  List<String> calls() {
    return frames().stream().map(frame -> frame.string("name")).toList();
  }

  Fields scope(int frame, String name) {
    return named(objects(ask("scopes", "frameId", frame), "scopes"), name);
  }

  Fields part(Fields whole, String name) {
    return named(parts(whole), name);
  }

  List<Fields> parts(Fields whole) {
    return objects(
        ask("variables", "variablesReference", whole.integer("variablesReference")), "variables");
  }

  Map<String, String> valuesIn(Fields whole) {
    return values(parts(whole));
  }

  Map<String, String> locals() {
    return valuesIn(scope(1, "Locals"));
  }

  String evaluate(String code, int frame) {
    return ask("evaluate", "expression", code, "frameId", frame, "context", "repl")
        .string("result");
  }

  static Map<String, String> values(List<Fields> variables) {
    Map<String, String> values = new LinkedHashMap<>();
    variables.forEach(each -> values.put(each.string("name"), each.string("value")));
    return values;
  }

  static List<Fields> objects(Fields body, String key) {
    return body.array(key).stream().map(each -> Fields.of(each, key)).toList();
  }

  private static Fields named(List<Fields> all, String name) {
    return all.stream()
        .filter(each -> each.string("name").equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + all));
  }
}
