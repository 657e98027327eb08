package conslab.scheme.expander;

import conslab.scheme.SchemeFamily;
import conslab.scheme.data.Equivalence;
import conslab.scheme.data.Names;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.Interrupts;
import conslab.values.Lists;
import conslab.values.SimpleVector;
import conslab.values.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A macro made of patterns and templates (R7RS 4.3.2). */
final class SyntaxRules implements Syntax {
  /** What a pattern variable under an ellipsis matched, one for each round. */
  record Repeated(List<Object> matches, int depth) {}

  private final Scope scope;
  private final @Nullable Symbol customEllipsis;
  private final List<Object> literals;
  private final List<Object> rules;

  SyntaxRules(Context definition) {
    String shape = "(syntax-rules (literal ...) (pattern template) ...)";
    List<Object> parts = definition.parts(definition.form(), 2, Integer.MAX_VALUE, shape);
    scope = definition.scope();
    boolean custom = Names.isSymbol(parts.get(1)) && parts.size() > 2;
    customEllipsis = custom ? (Symbol) parts.get(1) : null;
    literals = definition.parts(parts.get(custom ? 2 : 1), 0, Integer.MAX_VALUE, "(literal ...)");
    rules = parts.subList(custom ? 3 : 2, parts.size());
    for (Object rule : rules) {
      if (!(definition.parts(rule, 2, 2, "(pattern template)").get(0) instanceof Cons pattern)) {
        throw definition.at(rule).error("The pattern of a rule must be a list: ~S.", rule);
      }
      checkEllipses(pattern.cdr, definition.at(rule));
    }
  }

  @Override
  public Object transform(Cons form, Context use) {
    for (Object rule : rules) {
      Map<Symbol, Object> matches = new HashMap<>();
      if (match(Lists.cdr(Lists.car(rule)), form.cdr, matches, use)) {
        return new Transcriber(this, scope, use).fill(Lists.second(rule), matches, true);
      }
    }
    throw use.error("No pattern of the macro ~S fits ~S.", form.car, form);
  }

  @Override
  public String operands() {
    if (rules.size() != 1) {
      return Syntax.super.operands();
    }
    Object operands = Lists.cdr(Lists.car(rules.get(0)));
    String pattern = SchemeFamily.current().display(operands);
    return Lists.isList(operands) ? pattern.substring(1, pattern.length() - 1) : pattern + " ...";
  }

  boolean isEllipsis(Object form) {
    boolean spelled =
        customEllipsis == null
            ? form instanceof Symbol symbol && symbol.name().equals("...")
            : form == customEllipsis;
    return spelled && !literals.contains(form);
  }

  private void checkEllipses(Object pattern, Context rule) {
    int depth = CallStack.enter();
    Object rest = pattern instanceof SimpleVector vector ? Lists.of(vector.items) : pattern;
    boolean mayRepeat = false;
    for (boolean seen = false; rest instanceof Cons cell; rest = cell.cdr) {
      if (isEllipsis(cell.car) && !mayRepeat) {
        throw rule.error("An ellipsis must follow a pattern, once in a list: ~S.", pattern);
      }
      seen |= isEllipsis(cell.car);
      mayRepeat = !seen;
      checkEllipses(cell.car, rule);
    }
    CallStack.leave(depth);
  }

  private boolean match(Object pattern, Object form, Map<Symbol, Object> matches, Context use) {
    if (Names.isSymbol(pattern)) {
      if (literals.contains(pattern)) {
        return Names.isSymbol(form) && meansTheSame((Symbol) pattern, (Symbol) form, use);
      } else if (!((Symbol) pattern).name().equals("_")) {
        matches.put((Symbol) pattern, form);
      }
      return true;
    } else if (pattern instanceof SimpleVector vector) {
      return form instanceof SimpleVector given
          && match(Lists.of(vector.items), Lists.of(given.items), matches, use);
    }
    if (!(pattern instanceof Cons cell)) {
      return Equivalence.equal(pattern, form);
    } else if (cell.cdr instanceof Cons next && isEllipsis(next.car)) {
      return matchRepeated(cell.car, next.cdr, form, matches, use);
    }
    return form instanceof Cons given
        && match(cell.car, given.car, matches, use)
        && match(cell.cdr, given.cdr, matches, use);
  }

  private boolean matchRepeated(
      Object pattern, Object after, Object form, Map<Symbol, Object> matches, Context use) {
    Map<Symbol, Repeated> rounds = new HashMap<>();
    addVariables(pattern, 1, rounds);
    Object rest = form;
    for (int count = countPairs(form) - countPairs(after); count > 0; count--) {
      Map<Symbol, Object> round = new HashMap<>();
      if (!match(pattern, Lists.car(rest), round, use)) {
        return false;
      }
      for (Map.Entry<Symbol, Repeated> variable : rounds.entrySet()) {
        variable.getValue().matches.add(Objects.requireNonNull(round.get(variable.getKey())));
      }
      rest = Lists.cdr(rest);
    }
    matches.putAll(rounds);
    return match(after, rest, matches, use);
  }

  private void addVariables(Object pattern, int depth, Map<Symbol, Repeated> variables) {
    if (pattern instanceof Cons cell) {
      boolean repeats = cell.cdr instanceof Cons next && isEllipsis(next.car);
      addVariables(cell.car, repeats ? depth + 1 : depth, variables);
      addVariables(cell.cdr, depth, variables);
    } else if (pattern instanceof SimpleVector vector) {
      addVariables(Lists.of(vector.items), depth, variables);
    } else if (Names.isSymbol(pattern)
        && !isEllipsis(pattern)
        && !literals.contains(pattern)
        && !((Symbol) pattern).name().equals("_")) {
      variables.put((Symbol) pattern, new Repeated(new ArrayList<>(), depth));
    }
  }

  /** Each namespace has its own variable for a free name, so those are compared by spelling. */
  private boolean meansTheSame(Symbol literal, Symbol given, Context use) {
    Binding wanted = scope.resolve(literal);
    Binding found = use.scope().resolve(given);
    return wanted == found
        || (!(wanted instanceof Binding.Local || found instanceof Binding.Local)
            && literal.name().equals(given.name()));
  }

  private static int countPairs(Object list) {
    int count = 0;
    for (Object rest = list; rest instanceof Cons cell; rest = cell.cdr) {
      count++;
      Interrupts.poll();
    }
    return count;
  }
}
