package conslab.elisp;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.builtin.Builtin;
import conslab.builtin.Primitive;
import conslab.builtin.Role;
import conslab.commonlisp.evaluation.Documentation;
import conslab.commonlisp.expander.Environment;
import conslab.commonlisp.expander.Evaluator;
import conslab.commonlisp.expander.Macros;
import conslab.engine.flow.Unit;
import conslab.engine.run.Box;
import conslab.engine.run.Closure;
import conslab.ir.Variable;
import conslab.values.CallStack;
import conslab.values.Cons;
import conslab.values.LispFunction;
import conslab.values.ListBuilder;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import conslab.values.Template;
import conslab.values.Values;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a symbol's function cell holds: a function, another symbol, or {@code (macro . function)}.
 */
final class FunctionCells {
  private static final Symbol MACRO = Names.intern("macro");

  /** Calls, or expands as, whatever another symbol means at the time. */
  private static final class Alias extends LispFunction {
    private final Symbol target;

    Alias(Symbol target) {
      this.target = target;
    }

    @Override
    public Object name() {
      return target;
    }

    @Override
    public @Nullable Object lambdaList() {
      LispFunction operator = Documentation.operator(target);
      return operator == null ? null : operator.lambdaList();
    }

    @Override
    public @Nullable String documentation() {
      return Documentation.get(target, Symbols.FUNCTION);
    }

    @Override
    public Object invoke(Object[] arguments) {
      return isSyntax(target)
          ? new Cons(target, Lists.cdr(arguments[0]))
          : target.function().tailCall(arguments);
    }
  }

  private FunctionCells() {}

  /** A closure as Emacs shows one. */
  static Object asList(Closure closure) {
    ListBuilder environment = new ListBuilder();
    List<Unit.Capture> captures = closure.procedure.unit.captures();
    for (int i = captures.size() - 1; i >= 0; i--) {
      Object value = closure.captured[i] instanceof Box box ? box.value : closure.captured[i];
      if (captures.get(i).name() instanceof Variable variable
          && variable.isVisible()
          && value != null) {
        environment.add(new Cons(variable.name(), value));
      }
    }
    environment.add(T);
    Object source =
        Values.primary(Symbols.cl("function-lambda-expression").function().invoke(closure));
    return Lists.dotted(Names.intern("closure"), environment.build(), Lists.cdr(source));
  }

  @Builtin(
      name = "symbol-function",
      args = "symbol",
      doc = "What SYMBOL means as an operator, or nil.")
  static @Nullable Object symbolFunction(Symbol symbol) {
    LispFunction operator = Documentation.operator(symbol);
    if (operator instanceof Alias alias) {
      return alias.target;
    }
    return operator != null && symbol.get(Role.MACRO.key()) != null
        ? new Cons(MACRO, operator)
        : operator;
  }

  @Builtin(name = "(setf symbol-function)", args = "definition symbol", doc = "Like `fset'.")
  static Object setSymbolFunction(Object definition, Symbol symbol) {
    return fset(symbol, definition);
  }

  @Builtin(
      name = "fset",
      args = "symbol definition",
      doc = "Makes DEFINITION the meaning of SYMBOL as an operator.")
  static Object fset(Symbol symbol, Object definition) {
    if (symbol == NIL || definition == symbol) {
      throw ErrorObjects.raise("setting-constant", symbol);
    }
    LispFunction macro = null;
    if (definition instanceof Symbol target && isSyntax(target)) {
      macro = new Alias(target);
    } else if (Lists.startsWith(definition, MACRO)) {
      macro = LispFunction.designated(Lists.cdr(definition));
    }
    symbol.put(Role.MACRO.key(), macro);
    if (macro != null || definition == NIL) {
      symbol.setFunction(null);
    } else {
      symbol.setFunction(
          definition instanceof Symbol target
              ? new Alias(target)
              : LispFunction.designated(definition));
    }
    return definition;
  }

  @Builtin(
      name = "defalias",
      args = "symbol definition &optional docstring",
      doc = "Like `fset', but returns SYMBOL.")
  static Symbol defalias(Symbol symbol, Object definition, @Nullable String documentation) {
    fset(symbol, definition);
    if (documentation != null) {
      Documentation.set(symbol, Symbols.FUNCTION, documentation);
    }
    return symbol;
  }

  @Builtin(
      name = "fboundp",
      args = "symbol",
      doc = "True if SYMBOL means something as an operator.")
  static boolean fboundp(Symbol symbol) {
    return Documentation.operator(symbol) != null;
  }

  @Builtin(name = "functionp", args = "object", doc = "True if OBJECT can be given to `funcall'.")
  static boolean functionp(Object object) {
    if (object instanceof Symbol symbol) {
      return symbol.functionOrNull() != null;
    }
    return object instanceof LispFunction || Lists.startsWith(object, Symbols.LAMBDA);
  }

  @Builtin(name = "subrp", args = "object", doc = "True if OBJECT is a built-in function.")
  static boolean subrp(Object object) {
    return object instanceof Primitive;
  }

  @Builtin(
      name = "documentation",
      args = "function &optional raw",
      doc = "The documentation string of FUNCTION, or nil.")
  static @Nullable String documentation(Object function, @Nullable Object unusedRaw) {
    return Documentation.get(function, Symbols.FUNCTION);
  }

  @Builtin(
      name = "eval",
      args = "form &optional lexical",
      doc = "Evaluates FORM. LEXICAL may be an alist of variables for it to see.")
  static Object eval(Object form, @Nullable Object lexical) {
    ListBuilder bindings = new ListBuilder();
    for (Object entry : Lists.toArray(lexical instanceof Cons ? lexical : NIL)) {
      if (entry instanceof Cons binding) {
        bindings.add(Template.of("(,0 ',1)", binding.car, binding.cdr));
      }
    }
    return Values.primary(
        Evaluator.eval(
            bindings.isEmpty() ? form : Template.of("(let ,0 ,1)", bindings.build(), form)));
  }

  @Builtin(
      name = "macroexpand-1",
      args = "form &optional environment",
      doc = "FORM with its macro expanded once.")
  static Object macroexpandOnce(Object form, @Nullable Object unusedEnvironment) {
    return isSpecialForm(form) ? form : Macros.expandOnce(form, Environment.GLOBAL);
  }

  @Builtin(
      name = "macroexpand",
      args = "form &optional environment",
      doc = "FORM expanded until it is no macro call.")
  static Object macroexpand(Object form, @Nullable Object environment) {
    Object expanded = macroexpandOnce(form, environment);
    int depth = CallStack.enter(10);
    Object result = expanded == form ? form : macroexpand(expanded, environment);
    CallStack.leave(depth);
    return result;
  }

  /** These are macros here but not in Emacs, so expanding stops at them. */
  private static boolean isSpecialForm(Object form) {
    return form instanceof Cons list
        && list.car instanceof Symbol operator
        && Set.of(
                "if",
                "while",
                "function",
                "defvar",
                "defconst",
                "condition-case",
                "and",
                "or",
                "cond",
                "prog1",
                "interactive")
            .contains(Names.of(operator));
  }

  private static boolean isSyntax(Symbol symbol) {
    return symbol.get(Role.MACRO.key()) != null || symbol.get(Role.SPECIAL_OPERATOR.key()) != null;
  }
}
