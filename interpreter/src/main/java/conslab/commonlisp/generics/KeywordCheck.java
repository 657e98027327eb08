package conslab.commonlisp.generics;

import conslab.builtin.Arguments;
import conslab.values.LispFunction;
import conslab.values.Signature;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Refuses a keyword that neither the generic function nor an applicable method takes (7.6.5). */
final class KeywordCheck extends LispFunction {
  private final LispFunction target;
  private final GenericFunction owner;
  private final Signature signature;

  private KeywordCheck(LispFunction target, GenericFunction owner, Signature signature) {
    this.target = target;
    this.owner = owner;
    this.signature = signature;
  }

  static LispFunction around(
      LispFunction target, GenericFunction owner, Parameters expected, List<Method> methods) {
    List<Parameters> all = new ArrayList<>(List.of(expected));
    for (Method method : methods) {
      all.add(method.parameters());
    }
    boolean takesKeys = false;
    Set<Symbol> keywords = new LinkedHashSet<>();
    for (Parameters each : all) {
      if (each.allowsOtherKeys()) {
        return target;
      }
      takesKeys |= each.key();
      for (Object keyword : each.keywords()) {
        keywords.add(Arguments.symbol(keyword));
      }
    }
    Signature signature =
        new Signature(
            expected.required().size(), expected.optional(), false, List.copyOf(keywords), false);
    return takesKeys ? new KeywordCheck(target, owner, signature) : target;
  }

  @Override
  public Object invoke(Object[] arguments) {
    for (int i = signature.positional(); i < arguments.length; i += 2) {
      if (i + 1 == arguments.length || signature.indexOfKey(arguments[i]) < 0) {
        // This signals the error, unless the call says :ALLOW-OTHER-KEYS.
        signature.spread(owner, arguments, new Object[signature.parameterCount()]);
        break;
      }
    }
    return target.invoke(arguments);
  }
}
