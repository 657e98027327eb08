package conslab.kernel.handlers;

import static java.util.concurrent.CompletableFuture.completedFuture;

import conslab.host.DebugClient;
import conslab.host.DebugClient.Item;
import conslab.host.DebugClient.Step;
import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.json.JsonException;
import conslab.kernel.spec.Language;
import conslab.kernel.wire.Outbox;
import conslab.session.Debugging;
import conslab.session.Session;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers {@code debug_request}: the Debug Adapter Protocol, with Jupyter's additions. */
final class DebugHandler {
  private static final String ERROR_FILTER = "uncaught";

  private final CellPaths paths;
  private final DebugEvents events;
  private final Debugging debugger;
  private volatile List<Item> lastGlobals = List.of();

  DebugHandler(Outbox outbox, Session session, Language language) {
    paths = new CellPaths(language.extension());
    events = new DebugEvents(outbox, paths);
    debugger = session.debugger(events);
  }

  /** The content of the reply, which always comes, but may have to wait for the Lisp thread. */
  CompletableFuture<Map<String, Object>> answer(Fields request) {
    CompletableFuture<Map<String, Object>> body;
    try {
      body = carryOut(request.string("command"), request.object("arguments"));
    } catch (JsonException | IllegalArgumentException refused) {
      body = CompletableFuture.failedFuture(refused);
    }
    return body.handle((found, failure) -> response(request, found, failure));
  }

  private CompletableFuture<Map<String, Object>> carryOut(String command, Fields arguments) {
    return switch (command) {
      case "stackTrace" -> stack(arguments);
      case "scopes" ->
          debugger
              .scopes(arguments.integer("frameId"))
              .thenApply(scopes -> Map.of("scopes", each(scopes, DebugHandler::scope)));
      case "variables" ->
          debugger
              .parts(arguments.integer("variablesReference"))
              .thenApply(DebugHandler::variables);
      case "inspectVariables" -> globals().thenApply(DebugHandler::variables);
      case "evaluate" -> evaluate(arguments);
      case "richInspectVariables" ->
          debugger
              .display(arguments.string("variableName"), arguments.integer("frameId", 0))
              .thenApply(shown -> Map.of("data", shown.data(), "metadata", shown.metadata()));
      case "copyToGlobals" ->
          debugger
              .copyToGlobal(
                  arguments.string("srcVariableName"),
                  arguments.integer("srcFrameId", 0),
                  arguments.string("dstVariableName"))
              .thenApply(name -> Map.of());
      default -> completedFuture(carryOutAtOnce(command, arguments));
    };
  }

  private Map<String, Object> carryOutAtOnce(String command, Fields arguments) {
    return switch (command) {
      case "debugInfo" -> info();
      case "initialize" -> initialize();
      case "attach" -> announce("initialized");
      case "configurationDone" -> Map.of();
      case "disconnect" -> disconnect();
      case "dumpCell" -> Map.of("sourcePath", paths.ofCell(arguments.string("code")));
      case "source" -> source(arguments.object("source").string("path"));
      case "setBreakpoints" -> setBreakpoints(arguments);
      case "setExceptionBreakpoints" -> {
        debugger.pauseOnError(arguments.array("filters").contains(ERROR_FILTER));
        yield Map.of();
      }
      case "pause" -> {
        debugger.pause();
        yield Map.of();
      }
      case "continue" -> resume(Step.CONTINUE);
      case "next" -> resume(Step.NEXT);
      case "stepIn" -> resume(Step.IN);
      case "stepOut" -> resume(Step.OUT);
      case "threads" ->
          Map.of("threads", List.of(Map.of("id", DebugEvents.THREAD, "name", "Lisp")));
      case "modules" -> Map.of("modules", List.of(), "totalModules", 0);
      default -> throw new IllegalArgumentException("The debugger has no command " + command + ".");
    };
  }

  private Map<String, Object> info() {
    List<Object> breakpoints = new ArrayList<>();
    debugger
        .breakpoints()
        .forEach(
            (path, lines) ->
                breakpoints.add(
                    Map.of("source", path, "breakpoints", each(lines, at -> Map.of("line", at)))));
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("isStarted", debugger.isStarted());
    info.put("hashMethod", "Murmur2");
    info.put("hashSeed", CellPaths.SEED);
    info.put("tmpFilePrefix", CellPaths.PREFIX);
    info.put("tmpFileSuffix", paths.suffix());
    info.put("breakpoints", breakpoints);
    info.put("stoppedThreads", debugger.isPaused() ? List.of(DebugEvents.THREAD) : List.of());
    info.put("richRendering", true);
    info.put("exceptionPaths", List.of());
    info.put("copyToGlobals", true);
    return info;
  }

  private Map<String, Object> initialize() {
    debugger.start();
    return Map.of(
        "supportsConfigurationDoneRequest",
        true,
        "exceptionBreakpointFilters",
        List.of(Map.of("filter", ERROR_FILTER, "label", "Unhandled errors", "default", false)));
  }

  private Map<String, Object> disconnect() {
    debugger.stop();
    return announce("terminated");
  }

  private Map<String, Object> announce(String event) {
    events.publish(event, Map.of());
    return Map.of();
  }

  private Map<String, Object> source(String path) {
    String text = paths.textAt(path);
    if (text == null) {
      throw new IllegalArgumentException("The debugger has not seen " + path + ".");
    }
    return Map.of("content", text);
  }

  private Map<String, Object> setBreakpoints(Fields arguments) {
    String path = arguments.object("source").string("path");
    List<Integer> lines = new ArrayList<>();
    for (Object breakpoint : arguments.array("breakpoints")) {
      lines.add(Fields.of(breakpoint, "a breakpoint").integer("line"));
    }
    debugger.setBreakpoints(path, lines);
    return Map.of(
        "breakpoints",
        each(lines, at -> Map.of("verified", true, "line", at, "source", Map.of("path", path))));
  }

  private Map<String, Object> resume(Step step) {
    if (!debugger.resume(step)) {
      throw new IllegalArgumentException("The program is not paused.");
    }
    return Map.of("allThreadsContinued", true);
  }

  private CompletableFuture<Map<String, Object>> stack(Fields arguments) {
    int start = Math.max(0, arguments.integer("startFrame", 0));
    int levels = arguments.integer("levels", 0);
    CompletableFuture<List<DebugClient.Frame>> stack =
        debugger.isPaused() ? debugger.stack() : completedFuture(List.of());
    return stack.thenApply(
        all -> {
          List<DebugClient.Frame> wanted =
              all.stream().skip(start).limit(levels > 0 ? levels : all.size()).toList();
          return Map.of(
              "stackFrames", each(wanted, DebugHandler::frame), "totalFrames", all.size());
        });
  }

  /**
   * JupyterLab holds back its Pause button until this is answered, so it cannot wait for a cell.
   */
  private CompletableFuture<List<Item>> globals() {
    return debugger.isRunning()
        ? completedFuture(lastGlobals)
        : debugger.globals().thenApply(globals -> lastGlobals = globals);
  }

  private CompletableFuture<Map<String, Object>> evaluate(Fields arguments) {
    if (debugger.isRunning()) {
      throw new IllegalArgumentException("The program is running. Pause it first.");
    }
    CompletableFuture<Item> value =
        debugger.evaluate(arguments.string("expression"), arguments.integer("frameId", 0));
    if (arguments.string("context", "").equals("repl")) {
      // JupyterLab's console would hide the message of a failed request.
      value = value.exceptionally(failure -> new Item("", messageOf(failure), 0));
    }
    return value.thenApply(
        item -> Map.of("result", item.value(), "variablesReference", item.parts()));
  }

  private Map<String, Object> response(
      Fields request, @Nullable Map<String, Object> body, @Nullable Throwable failure) {
    Map<String, Object> response = Json.object("type", "response", "seq", events.nextNumber());
    response.put("request_seq", request.map().getOrDefault("seq", 0));
    response.put("command", request.map().getOrDefault("command", ""));
    response.put("success", failure == null);
    response.put("body", body == null ? Map.of() : body);
    if (failure != null) {
      response.put("message", messageOf(failure));
    }
    return response;
  }

  private static String messageOf(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
    return String.valueOf((cause == null ? failure : cause).getMessage());
  }

  private static Object frame(DebugClient.Frame frame) {
    return Map.of(
        "id", frame.id(),
        "name", frame.call(),
        "source", Map.of("name", frame.sourceName(), "path", frame.path()),
        "line", frame.start().line(),
        "column", frame.start().column(),
        "endLine", frame.end().line(),
        "endColumn", frame.end().column());
  }

  private static Object scope(Item scope) {
    return Map.of("name", scope.name(), "variablesReference", scope.parts(), "expensive", false);
  }

  private static Map<String, Object> variables(List<Item> items) {
    return Map.of("variables", each(items, DebugHandler::variable));
  }

  /** It has no type, because JupyterLab would show that in place of the value. */
  private static Object variable(Item item) {
    return Map.of("name", item.name(), "value", item.value(), "variablesReference", item.parts());
  }

  private static <V> List<Object> each(List<V> values, Function<V, Object> toJson) {
    return values.stream().map(toJson).toList();
  }
}
