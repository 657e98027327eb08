package conslab.commonlisp.generics;

import conslab.values.LispFunction;
import conslab.values.Signature;

/**
 * An effective method of a generic function that took a standard function's name. Calls with a
 * number of arguments that the methods do not take are meant for the standard function.
 */
final class SharedName extends LispFunction {
  private final Signature signature;
  private final LispFunction methods;
  private final LispFunction standard;

  SharedName(Signature signature, LispFunction methods, LispFunction standard) {
    this.signature = signature;
    this.methods = methods;
    this.standard = standard;
  }

  @Override
  public Object invoke(Object[] arguments) {
    return (signature.accepts(arguments.length) ? methods : standard).invoke(arguments);
  }
}
