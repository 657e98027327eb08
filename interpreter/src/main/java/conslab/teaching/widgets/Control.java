package conslab.teaching.widgets;

import static conslab.values.Symbols.NIL;

import conslab.dialect.Dialects;
import conslab.teaching.pictures.Elements;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.LispFunction;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.Truth;
import conslab.values.numbers.Arithmetic;
import conslab.values.numbers.Integers;
import conslab.values.numbers.Reals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The widget that j:interact makes for one argument.
 *
 * @param key the trait that the user changes
 * @param reader turns that trait's JSON into the argument
 */
record Control(Model model, String key, Function<Object, Object> reader) {
  private static final long DEFAULT_STEPS = 100;

  /** The widget for a description; it is not yet open. */
  static Control of(Object description) {
    Truth truth = Dialects.current().truth();
    if (description == truth.yes() || description == truth.no()) {
      Model box = Model.of("checkbox").set("value", description == truth.yes());
      return new Control(box, "value", json -> truth.of(Boolean.TRUE.equals(json)));
    } else if (LispString.isString(description)) {
      Model field = Model.of("text").set("value", LispString.textOf(description));
      return new Control(field, "value", json -> LispString.of(json.toString()));
    } else if (Reals.isReal(description)) {
      return around(description);
    } else if (description == NIL
        || !(Lists.isProper(description) || Elements.isVector(description))) {
      throw Errors.simple(
          "~S does not describe a control. Give a range (min max [step [start]]), a list of"
              + " choices, a number, a string, or true or false.",
          description);
    }
    List<Object> items = Elements.first(description, Integer.MAX_VALUE);
    boolean range =
        items.size() >= 2 && items.size() <= 4 && items.stream().allMatch(Reals::isReal);
    return range && description instanceof Cons ? slider(items) : menu(items);
  }

  /** The argument as the widget now stands. */
  Object value() {
    return reader.apply(Objects.requireNonNullElse(model.state().get(key), 0L));
  }

  private static Control around(Object start) {
    Object reach = Reals.isZero(start) ? (Object) 1L : Arithmetic.multiply(2L, Reals.abs(start));
    List<Object> ends = List.of(Arithmetic.subtract(start, reach), Arithmetic.add(start, reach));
    return slider(List.of(ends.get(0), ends.get(1), defaultStep(ends), start));
  }

  private static Object defaultStep(List<Object> ends) {
    return ends.stream().allMatch(Integers::isInteger)
        ? (Object) 1L
        : Arithmetic.divide(Arithmetic.subtract(ends.get(1), ends.get(0)), DEFAULT_STEPS);
  }

  private static Control slider(List<Object> range) {
    Object min = range.get(0);
    Object max = range.get(1);
    Object step = range.size() > 2 ? range.get(2) : defaultStep(range);
    double low = plain(min);
    double stride = plain(step);
    double middle = low + Math.floor((plain(max) - low) / stride / 2) * stride;
    double start = range.size() > 3 ? plain(range.get(3)) : middle;
    if (!(low < plain(max) && stride > 0 && low <= start && start <= plain(max))) {
      throw Errors.simple(
          "The range ~S should be (min max [step [start]]), with min below max, a positive step,"
              + " and the start between them. To choose among numbers, put them in a vector.",
          Lists.from(range));
    }
    if (range.stream().allMatch(Long.class::isInstance)) {
      Model slider = Model.of("int-slider").set("min", min).set("max", max).set("step", step);
      return new Control(
          slider.set("value", Math.round(start)), "value", json -> Math.round(number(json)));
    }
    Model slider =
        Model.of("float-slider").set("min", low).set("max", plain(max)).set("step", stride);
    slider.set("value", rounded(start)).set("readout_format", ".4~g");
    if (range.stream().allMatch(Reals::isRational)) {
      return new Control(
          slider,
          "value",
          json ->
              Arithmetic.add(
                  min, Arithmetic.multiply(step, Math.round((number(json) - low) / stride))));
    }
    boolean doubles = range.stream().anyMatch(Double.class::isInstance);
    return new Control(
        slider,
        "value",
        json -> doubles ? (Object) rounded(number(json)) : (Object) (float) number(json));
  }

  private static Control menu(List<Object> choices) {
    if (choices.isEmpty()) {
      throw Errors.simple("A control needs at least one choice.");
    }
    List<String> labels = choices.stream().map(Control::labelOf).toList();
    Model menu = Model.of("dropdown").set("_options_labels", labels).set("index", 0L);
    return new Control(
        menu,
        "index",
        json -> choices.get(Math.max(0, Math.min(choices.size() - 1, (int) number(json)))));
  }

  private static String labelOf(Object choice) {
    Object named =
        choice instanceof LispFunction function && function.name() != NIL
            ? function.name()
            : choice;
    return LispString.isString(named)
        ? LispString.textOf(named)
        : Dialects.current().printBriefly(named);
  }

  private static double plain(Object real) {
    return Objects.requireNonNullElse(TraitType.finite((Number) real), Double.NaN);
  }

  private static double number(Object json) {
    return json instanceof Number number ? number.doubleValue() : 0;
  }

  /** Without the error that adding up steps leaves in the last digits. */
  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(12)).doubleValue();
  }
}
