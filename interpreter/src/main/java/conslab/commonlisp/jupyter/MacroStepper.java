package conslab.commonlisp.jupyter;

import conslab.builtin.Primitive;
import conslab.commonlisp.expander.Environment;
import conslab.commonlisp.expander.FullExpansion;
import conslab.commonlisp.expander.Macros;
import conslab.dialect.Dialect;
import conslab.values.Cons;
import conslab.values.LispFunction;
import conslab.values.Symbol;
import org.jspecify.annotations.Nullable;

/** Finds the first use of a macro in a form and expands it, for {@code j:expand}. */
public final class MacroStepper implements FullExpansion.Step {
  private final Dialect.MacroFilter wanted;
  private Dialect.@Nullable Expansion found;

  private MacroStepper(Dialect.MacroFilter wanted) {
    this.wanted = wanted;
  }

  /** Looks through the expansions of unwanted macros, to learn which of their operands are code. */
  public static Dialect.@Nullable Expansion first(Object form, Dialect.MacroFilter wanted) {
    MacroStepper stepper = new MacroStepper(wanted);
    new FullExpansion(stepper).of(form, Environment.GLOBAL);
    return stepper.found;
  }

  @Override
  public @Nullable Object expand(Object form, Environment environment) {
    if (found != null || !(form instanceof Cons use && use.car instanceof Symbol operator)) {
      return null;
    }
    LispFunction macro = environment.macro(operator);
    boolean standard = macro instanceof Primitive || macro instanceof OperatorMacro;
    Object expansion = Macros.expansionOrNull(use, environment);
    if (expansion != null && wanted.test(use, standard)) {
      found = new Dialect.Expansion(use, expansion);
      return null;
    }
    return expansion;
  }
}
