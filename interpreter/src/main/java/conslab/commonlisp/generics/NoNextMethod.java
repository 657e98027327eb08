package conslab.commonlisp.generics;

import static conslab.values.Symbols.NIL;

import conslab.builtin.Builtin;
import conslab.commonlisp.objects.Initargs;
import conslab.values.Errors;
import conslab.values.LispFunction;
import conslab.values.Lists;

/** What CALL-NEXT-METHOD runs in the last method, and the helpers that it expands into. */
final class NoNextMethod extends LispFunction {
  private final Method method;

  NoNextMethod(Method method) {
    this.method = method;
  }

  @Override
  public Object invoke(Object[] arguments) {
    Object owner = method.owner == null ? NIL : method.owner;
    return Protocol.NO_NEXT_METHOD.function().invoke(Initargs.after(arguments, owner, method));
  }

  @Builtin(name = "%next-method-p", args = "next", doc = "True unless NEXT stands for no method.")
  static boolean exists(Object next) {
    return !(next instanceof NoNextMethod);
  }

  @Builtin(
      name = "%call-next-method",
      args = "method next arguments &rest original",
      doc = "Calls the next method with new ARGUMENTS, which must select the same methods.")
  static Object callWith(Method method, LispFunction next, Object list, Object[] original) {
    Object[] arguments = Lists.toArray(list);
    GenericFunction owner = method.owner;
    boolean same = arguments.length >= original.length;
    for (int i = 0; same && i < original.length; i++) {
      same = arguments[i] == original[i];
    }
    if (!same && owner != null && !owner.applicable(arguments).equals(owner.applicable(original))) {
      throw Errors.simple(
          "CALL-NEXT-METHOD was given the arguments ~S, to which other methods of ~S apply than "
              + "to the original ones.",
          list,
          owner.name());
    }
    return next.invoke(arguments);
  }

  @Builtin(
      name = "no-next-method",
      args = "generic-function method &rest arguments",
      doc = "Called when CALL-NEXT-METHOD finds no method; signals an error unless specialised.")
  static Object signal(Object unusedFunction, Object method, Object[] arguments) {
    throw Errors.simple(
        "There is no next method for ~S when called with the arguments ~S.",
        method,
        Lists.of(arguments));
  }
}
