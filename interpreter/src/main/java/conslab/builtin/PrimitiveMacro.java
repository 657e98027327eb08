package conslab.builtin;

import static conslab.values.Symbols.NIL;

import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Lists;
import conslab.values.Signature;
import conslab.values.Truth;
import conslab.values.Unwind;
import org.jspecify.annotations.Nullable;

/** A {@link Macro}: takes a form apart by its lambda list and runs its method. */
public final class PrimitiveMacro extends Primitive {
  private static final Signature FORM_AND_ENVIRONMENT = Signature.fixed(2);

  private final FormPattern pattern;

  PrimitiveMacro(Declaration declaration, Object name, Truth truth) {
    super(declaration, name, truth);
    pattern = new FormPattern(lambdaList());
  }

  @Override
  public Object invoke(Object form, Object environment) {
    @Nullable Object[] parameters = new Object[pattern.variableCount()];
    Object operands = Lists.cdr(form);
    FormPattern.Mismatch mismatch = pattern.match(form, operands, environment, parameters, 0);
    if (mismatch == null) {
      return bindings.runAny(this, method, parameters);
    }
    if (declaration().role() == Role.COMPILER_MACRO) {
      return form;
    }
    throw malformed(form, mismatch);
  }

  /** Signals the error that a call with this form would, without running the method. */
  void checkShape(Cons form) {
    FormPattern.Mismatch mismatch =
        pattern.match(form, form.cdr, NIL, new Object[pattern.variableCount()], 0);
    if (mismatch != null) {
      throw malformed(form, mismatch);
    }
  }

  private RuntimeException malformed(Object form, FormPattern.Mismatch mismatch) {
    Object operands = Lists.cdr(form);
    return Errors.badSyntax(
        form,
        "Malformed ~S: ~S ~A; it should look like ~A.",
        name(),
        mismatch.part() == operands ? form : mismatch.part(),
        mismatch.complaint(),
        mismatch.expected(mismatch.part() == operands ? declaration().name() : null));
  }

  @Override
  public Object invoke(Object[] arguments) {
    if (arguments.length != 2) {
      throw FORM_AND_ENVIRONMENT.wrongCount(this, arguments);
    }
    return invoke(arguments[0], arguments[1]);
  }

  @Override
  public Unwind failed(Throwable thrown, int failedMethod, @Nullable Object... parameters) {
    return Errors.recover(thrown); // the expander knows the form, so it adds the frame
  }
}
