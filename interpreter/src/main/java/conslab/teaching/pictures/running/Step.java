package conslab.teaching.pictures.running;

import java.util.ArrayList;
import java.util.List;

/** One line of {@code j:steps}, with the lines that belong under it. */
final class Step {
  /** What a line stands for. */
  enum Kind {
    FORM,
    VARIABLE,
    /** The body of one of the user's functions begins. */
    CALL,
    /** A turn of a loop has ended. */
    TURN,
    REMARK
  }

  /** How a form ended. */
  enum Outcome {
    VALUE,
    FAILED,
    LEFT
  }

  final Kind kind;
  final String text;
  final List<Step> children = new ArrayList<>();
  Outcome outcome = Outcome.LEFT;
  String result = "";

  /** Variables with their values, each as "name = value". */
  List<String> bindings = List.of();

  /** How many steps under this one were not recorded. */
  long hidden;

  Step(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  static Step of(Kind kind, String text, List<String> bindings) {
    Step step = new Step(kind, text);
    step.bindings = bindings;
    return step;
  }

  void end(Outcome how, String words) {
    outcome = how;
    result = words;
  }
}
