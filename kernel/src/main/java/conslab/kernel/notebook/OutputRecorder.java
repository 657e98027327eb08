package conslab.kernel.notebook;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Turns a kernel's messages into the outputs that a notebook stores, as a frontend would. */
final class OutputRecorder {
  /** A display can be updated from any later cell. */
  private final Map<String, List<Map<String, Object>>> displaysById = new HashMap<>();

  private final StringBuilder text = new StringBuilder();
  private String textStream = "";
  private List<Map<String, Object>> outputs = new ArrayList<>();
  private @Nullable Integer count;
  private boolean clearOnNextOutput;

  void add(Message message) {
    Fields content = message.content();
    switch (message.type()) {
      case "execute_input" -> count = content.integer("execution_count");
      case "stream" -> addText(content.string("name"), content.string("text"));
      case "execute_result" -> addOutput(message, "data", "execution_count", "metadata");
      case "error" -> addOutput(message, "ename", "evalue", "traceback");
      case "display_data" -> displaysWithIdOf(content).add(addOutput(message, "data", "metadata"));
      case "update_display_data" ->
          displaysWithIdOf(content).forEach(output -> copy(content, output, "data", "metadata"));
      case "clear_output" -> {
        clearOnNextOutput = true;
        if (!content.flag("wait", false)) {
          clearIfDue();
        }
      }
      default -> {}
    }
  }

  /** Adds an error that the client found itself. */
  void addError(String name, String message) {
    endText();
    outputs.add(
        Json.object(
            "ename",
            name,
            "evalue",
            message,
            "output_type",
            "error",
            "traceback",
            List.of(message)));
  }

  /** Stores what was recorded in the cell, and starts afresh for the next. */
  void finish(Cell cell) {
    endText();
    cell.setRun(count, outputs);
    outputs = new ArrayList<>();
    count = null;
    clearOnNextOutput = false;
  }

  private void addText(String stream, String more) {
    clearIfDue();
    if (!stream.equals(textStream)) {
      endText();
      textStream = stream;
    }
    text.append(more);
  }

  private void endText() {
    if (!text.isEmpty()) {
      outputs.add(
          Json.object("name", textStream, "output_type", "stream", "text", lines(text.toString())));
      text.setLength(0);
    }
  }

  private Map<String, Object> addOutput(Message message, String... keys) {
    clearIfDue();
    endText();
    Map<String, Object> output = new TreeMap<>(); // Jupyter saves keys in order
    output.put("output_type", message.type());
    copy(message.content(), output, keys);
    outputs.add(output);
    return output;
  }

  private void clearIfDue() {
    if (clearOnNextOutput) {
      clearOnNextOutput = false;
      text.setLength(0);
      outputs.clear();
    }
  }

  private List<Map<String, Object>> displaysWithIdOf(Fields content) {
    Fields transientData = content.object("transient");
    return transientData.has("display_id")
        ? displaysById.computeIfAbsent(transientData.string("display_id"), id -> new ArrayList<>())
        : new ArrayList<>();
  }

  private static void copy(Fields content, Map<String, Object> output, String... keys) {
    for (String key : keys) {
      output.put(key, content.map().get(key));
    }
  }

  /** Jupyter stores text a line at a time, which keeps diffs small. */
  static List<String> lines(String whole) {
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < whole.length(); start = end) {
      int newline = whole.indexOf('\n', start);
      end = newline < 0 ? whole.length() : newline + 1;
      lines.add(whole.substring(start, end));
    }
    return lines;
  }
}
