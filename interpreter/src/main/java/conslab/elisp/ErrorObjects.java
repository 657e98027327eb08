package conslab.elisp;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.builtin.Arguments;
import conslab.builtin.Builtin;
import conslab.commonlisp.conditions.ProblemCondition;
import conslab.commonlisp.printer.Printer;
import conslab.values.Abort;
import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.LispString;
import conslab.values.Lists;
import conslab.values.Problem;
import conslab.values.Symbol;
import conslab.values.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Errors as programs see them, {@code (symbol . data)}, and the conditions that carry them. */
final class ErrorObjects {
  private static final String CARRIED = "signal";
  private static final Symbol CONDITIONS = Names.intern("error-conditions");
  private static final Symbol MESSAGE = Names.intern("error-message");
  private static final Symbol ERROR = Names.intern("error");

  /** Each line is an error symbol, the one that it is a kind of, and its message. */
  private static final String STANDARD =
      """
      error error error
      user-error error\s
      arith-error error Arithmetic error
      overflow-error arith-error Arithmetic overflow error
      args-out-of-range error Args out of range
      wrong-type-argument error Wrong type argument
      wrong-number-of-arguments error Wrong number of arguments
      void-variable error Symbol’s value as variable is void
      void-function error Symbol’s function definition is void
      invalid-function error Invalid function
      setting-constant error Attempt to set a constant symbol
      no-catch error No catch for tag
      end-of-file error End of file during parsing
      invalid-read-syntax error Invalid read syntax
      invalid-regexp error Invalid regexp
      search-failed error Search failed
      beginning-of-buffer error Beginning of buffer
      end-of-buffer error End of buffer
      file-error error File error
      file-missing file-error File is missing
      cl-assertion-failed error Assertion failed""";

  private static final String EDITOR =
      ".*(window|frame|process|key|mode|face|overlay|minibuffer|hook|marker|timer|package|region|file|buffer).*"
          + "|shell-command.*|read-string|y(es)?-or-no?-p|call-interactively|kbd|text-propert.*";

  private ErrorObjects() {}

  static void install() {
    for (String line : STANDARD.split("\n", -1)) {
      String[] words = line.split(" ", 3);
      defineError(Names.intern(words[0]), LispString.of(words[2]), Names.intern(words[1]));
    }
  }

  static RuntimeException raise(String symbol, Object... data) {
    throw signal(Names.intern(symbol), Lists.of(data));
  }

  static RuntimeException plain(String message) {
    return raise("error", LispString.of(message));
  }

  static RuntimeException wrongType(String predicate, Object datum) {
    Cons error =
        (Cons) Lists.of(Names.intern("wrong-type-argument"), Names.intern(predicate), datum);
    return Errors.raise(
        carrying(Problem.Kind.WRONG_TYPE, error)
            .with("datum", datum)
            .with("expected-type", typeFor(predicate)));
  }

  /** Gives an error that nothing handled its name and words in Emacs. */
  static void reword(Abort abort) {
    boolean signalled = abort.problem() != null || abort.condition() != null;
    if (abort.reason() != Abort.Reason.ERROR || !signalled) {
      return;
    }
    Problem problem = abort.problem();
    Cons error = problem == null ? simple(abort.report()) : of(problem);
    // Our reader's words say more than Emacs's.
    String message =
        problem != null && problem.detail("span") != null ? abort.report() : message(error);
    if (problem != null
        && problem.detail("name") instanceof Symbol name
        && Names.of(name).matches(EDITOR)) {
      message +=
          ". If that is part of the editor: this kernel has no editor, only the language and text buffers.";
    }
    abort.reword(ElispPrinter.print(error.car, false), message);
  }

  @Builtin(
      name = "signal",
      args = "error-symbol data",
      doc = "Signals the error (ERROR-SYMBOL . DATA).")
  static RuntimeException signal(Symbol symbol, Object data) {
    Cons error = symbol == NIL && data instanceof Cons whole ? whole : new Cons(symbol, data);
    throw Errors.raise(carrying(Problem.Kind.SIMPLE, error));
  }

  @Builtin(
      name = "define-error",
      args = "name message &optional parent",
      doc = "Makes NAME an error symbol, a kind of PARENT or of `error'.")
  static Object defineError(Symbol name, Object message, @Nullable Object parent) {
    Set<Object> conditions = new LinkedHashSet<>(List.of(name));
    Object parents = parent == null || parent == NIL ? ERROR : parent;
    for (Object each : parents instanceof Cons ? Lists.toArray(parents) : new Object[] {parents}) {
      conditions.addAll(Lists.toList(SymbolFunctions.property(Arguments.symbol(each), CONDITIONS)));
    }
    SymbolFunctions.put(name, CONDITIONS, Lists.from(conditions));
    return SymbolFunctions.put(name, MESSAGE, message);
  }

  @Builtin(
      name = "error-message-string",
      args = "error",
      doc = "The message that ERROR, as `condition-case' binds it, would show.")
  static String message(Cons error) {
    List<Object> data = Lists.isProper(error.cdr) ? Lists.toList(error.cdr) : new ArrayList<>();
    boolean file = handles(Names.intern("file-error"), error) && error.car != ERROR;
    Object heading =
        error.car instanceof Symbol symbol ? SymbolFunctions.property(symbol, MESSAGE) : NIL;
    if ((error.car == ERROR || file) && !data.isEmpty()) {
      heading = data.remove(0);
    }
    String text = LispString.isString(heading) ? LispString.textOf(heading) : "peculiar error";
    StringJoiner details =
        new StringJoiner(", ", text.isEmpty() ? "" : text + ": ", "").setEmptyValue(text);
    for (Object datum : data) {
      boolean bare = LispString.isString(datum) && (file || text.isEmpty());
      details.add(bare ? LispString.textOf(datum) : ElispPrinter.briefly(datum));
    }
    return details.toString();
  }

  @Builtin(
      name = "%el-error-object",
      args = "condition",
      doc = "The (symbol . data) that CONDITION stands for.")
  static Cons ofCondition(Object condition) {
    return condition instanceof ProblemCondition found
        ? of(found.problem())
        : simple(Printer.princ(condition));
  }

  @Builtin(
      name = "%el-handles",
      args = "names error",
      doc = "True if ERROR is of a kind that NAMES, a symbol or a list, names.")
  static boolean handles(Object names, Cons error) {
    Object conditions =
        error.car instanceof Symbol symbol ? SymbolFunctions.property(symbol, CONDITIONS) : NIL;
    for (Object name : names instanceof Cons ? Lists.toArray(names) : new Object[] {names}) {
      if (name == T || Lists.toList(conditions).contains(name)) {
        return true;
      }
    }
    return false;
  }

  private static Problem carrying(Problem.Kind kind, Cons error) {
    return Problem.of(kind, "~A", message(error)).with(CARRIED, error);
  }

  private static Cons of(Problem problem) {
    if (problem.detail(CARRIED) instanceof Cons error) {
      return error;
    }
    Object datum = detail(problem, "datum");
    return switch (problem.kind()) {
      case WRONG_TYPE ->
          error("wrong-type-argument", predicateFor(detail(problem, "expected-type")), datum);
      case BAD_INDEX -> error("args-out-of-range", detail(problem, "container"), datum);
      case NOT_A_FUNCTION -> error("invalid-function", datum);
      case UNBOUND_VARIABLE -> error("void-variable", detail(problem, "name"));
      case UNDEFINED_FUNCTION -> error("void-function", detail(problem, "name"));
      case WRONG_ARGUMENTS -> wrongArguments(problem);
      case DIVISION_BY_ZERO, ARITHMETIC, FLOAT_INVALID -> error("arith-error");
      case FLOAT_OVERFLOW -> error("overflow-error");
      case BAD_SYNTAX ->
          problem.template().startsWith("Illegal function call")
              ? error("invalid-function", problem.arguments().get(0))
              : simple(problem.message(ElispPrinter::briefly));
      case END_OF_FILE -> error("end-of-file");
      case READER ->
          error("invalid-read-syntax", LispString.of(problem.message(ElispPrinter::briefly)));
      default ->
          problem.detail("tag") != null
              ? error("no-catch", detail(problem, "tag"), NIL)
              : simple(problem.message(ElispPrinter::briefly));
    };
  }

  private static Cons wrongArguments(Problem problem) {
    if (!problem.template().contains("but was given ~A")) {
      return simple(problem.message(ElispPrinter::briefly)); // it is about keywords
    }
    return error(
        "wrong-number-of-arguments",
        problem.arguments().get(0),
        (long) Lists.length(detail(problem, "arguments")));
  }

  private static Object predicateFor(Object type) {
    String name = ElispPrinter.print(type instanceof Cons compound ? compound.car : type, false);
    return switch (name) {
      case "number", "real" -> Names.intern("number-or-marker-p");
      case "integer", "fixnum" -> Names.intern(type instanceof Cons ? "wholenump" : "integerp");
      case "list", "cons", "string", "symbol", "sequence", "array", "function" ->
          Names.intern(name + "p");
      case "hash-table" -> Names.intern("hash-table-p");
      default -> type;
    };
  }

  private static Object typeFor(String predicate) {
    return predicate.startsWith("number")
        ? Symbols.cl("number")
        : Symbols.named(predicate.replaceAll("-?p$", ""));
  }

  private static Object detail(Problem problem, String name) {
    return Objects.requireNonNullElse(problem.detail(name), NIL);
  }

  private static Cons error(String symbol, Object... data) {
    return new Cons(Names.intern(symbol), Lists.of(data));
  }

  private static Cons simple(String message) {
    return error("error", LispString.of(message));
  }
}
