package conslab.kernel.homework;

import conslab.host.Display;
import conslab.kernel.json.Fields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * The marks of a test cell, from its outputs, by nbgrader's rule: the first decisive one decides.
 */
final class Scoring {
  private Scoring() {}

  /** More than the points if the cell's result is such a number, which nbgrader refuses. */
  static double of(List<?> outputs, double points) {
    for (Object each : outputs) {
      Fields output = Fields.of(each, "an output");
      if (isFailure(output)) {
        return 0;
      } else if (isResult(output)) {
        return partialMarks(output).orElse(points);
      }
    }
    return points;
  }

  static boolean isFailure(Fields output) {
    return output.string("output_type").equals("error")
        || output.string("name", "").equals("stderr");
  }

  static boolean isResult(Fields output) {
    return output.string("output_type").equals("execute_result");
  }

  static Optional<Double> partialMarks(Fields result) {
    String text = result.object("data").string(Display.PLAIN_TEXT, "").strip();
    return text.matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        ? Optional.of(Double.valueOf(text))
        : Optional.empty();
  }

  /** Without the noise that adding binary fractions leaves. */
  static String format(double marks) {
    return BigDecimal.valueOf(marks)
        .setScale(6, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
