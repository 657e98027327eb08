package conslab.kernel.homework.running;

import conslab.kernel.json.Fields;
import java.util.List;
import java.util.Map;

/**
 * How running a cell went.
 *
 * @param outputs as a notebook stores them
 */
public record Attempt(List<?> outputs, Mishap mishap) {
  /** What happened beyond an ordinary result or error. */
  public enum Mishap {
    NONE(""),
    TIME("ran out of time"),
    MEMORY("filled the memory"),
    QUIT("tried to quit"),
    CRASH("brought Lisp down");

    private final String words;

    Mishap(String words) {
      this.words = words;
    }

    /** Continues a sentence that begins "The cell". */
    public String words() {
      return words;
    }

    Map<String, Object> error() {
      return Outputs.error(this == TIME ? "TIMEOUT" : name(), "The cell " + words + ".");
    }
  }

  public List<Fields> fields() {
    return outputs.stream().map(output -> Fields.of(output, "an output")).toList();
  }

  /** True if the code did not run to its end. */
  public boolean failed() {
    return fields().stream().anyMatch(output -> output.string("output_type").equals("error"));
  }
}
