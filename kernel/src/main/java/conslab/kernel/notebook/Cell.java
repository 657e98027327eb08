package conslab.kernel.notebook;

import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.json.JsonException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A view of one cell of a notebook's JSON. Changes go straight to the notebook. */
public record Cell(Fields fields) {
  /** A new cell of the type "code", "markdown" or "raw". */
  public static Cell of(String type, String source) {
    Cell cell = new Cell(new Fields(Json.object("cell_type", type)));
    cell.complete();
    cell.setSource(source);
    return cell;
  }

  /** A cell that shares nothing with this one. */
  public Cell copy() {
    return new Cell(Json.parseObject(Json.write(fields.map())));
  }

  public void setSource(String text) {
    fields.map().put("source", OutputRecorder.lines(text));
  }

  public boolean isCode() {
    return fields.string("cell_type").equals("code");
  }

  /** The text, whether it is stored as a string or as a list of lines. */
  public String source() {
    if (fields.map().get("source") instanceof List<?> lines) {
      StringBuilder text = new StringBuilder();
      for (Object line : lines) {
        if (!(line instanceof String)) {
          throw new JsonException("\"source\" should hold only strings");
        }
        text.append(line);
      }
      return text.toString();
    }
    return fields.string("source", "");
  }

  public Fields metadata() {
    return fields.object("metadata");
  }

  public boolean hasTag(String tag) {
    return metadata().map().get("tags") instanceof List<?> tags && tags.contains(tag);
  }

  public List<?> outputs() {
    return fields.array("outputs");
  }

  /** Replaces the outputs and the number of the run; null is a cell that has not run. */
  public void setRun(@Nullable Integer count, List<?> outputs) {
    fields.map().put("execution_count", count);
    fields.map().put("outputs", outputs);
  }

  /** Checks the fields that are used, and adds those that nbformat requires, but for the id. */
  void complete() {
    Map<String, Object> map = fields.map();
    map.putIfAbsent("source", source());
    map.putIfAbsent("metadata", metadata().map());
    if (isCode()) {
      map.putIfAbsent("execution_count", null);
      map.putIfAbsent("outputs", List.of());
    }
  }
}
