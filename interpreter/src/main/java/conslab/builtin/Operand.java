package conslab.builtin;

import conslab.source.Span;
import conslab.values.LispFunction;
import conslab.values.Lists;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Operator} gets for each form written after its name.
 *
 * @param thunk a function of no arguments that evaluates the form in the caller's scope; null if
 *     the operator only quotes
 */
public record Operand(Object form, @Nullable Span span, @Nullable LispFunction thunk) {
  /** Lets a declared method take operands as they are. */
  public static Operand designated(Object operand) {
    return (Operand) operand;
  }

  /** The operands of a {@code &rest} parameter. */
  public static List<Operand> all(Object list) {
    return Lists.toList(list).stream().map(Operand::designated).toList();
  }

  /** Evaluates the form, for its first value. */
  public Object value() {
    return Objects.requireNonNull(thunk).call();
  }

  /** Evaluates the form, for one value or several {@link Values}. */
  public Object values() {
    return Objects.requireNonNull(thunk).callForValues();
  }
}
