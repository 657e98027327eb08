package conslab.commonlisp.format;

import static conslab.values.Symbols.NIL;

import conslab.values.CallStack;
import conslab.values.LispChar;
import conslab.values.LispString;
import conslab.values.numbers.Arithmetic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a control string into directives, and remembers recent results. */
final class ControlParser {
  private record Cached(int[] codes, List<Directive> directives) {}

  // Keyed on the characters, because a string may be changed after it has been used.
  private static final @Nullable Cached[] CACHE = new Cached[1024];
  private static final int LONGEST_CACHED = 4096;

  private static final String OPENERS = "([{<";
  private static final String CLOSERS = ")]}>";

  /** Each directive, followed by the number of parameters that it takes. */
  private static final String PARAMETER_COUNTS =
      "A4S4W0C0D4B4O4X4R5P0F5E7G7$4%1&1|1~1\n0T2_0I1*1?0^3(0)0[1]0{1}0<4>0;2";

  private final String control;
  private int at;
  private boolean usesPrettyPrinter;
  private @Nullable Directive lineOverflow;

  private ControlParser(String control) {
    this.control = control;
  }

  static List<Directive> parsed(Object control) {
    int[] codes = LispString.codesOf(control);
    int slot = Arrays.hashCode(codes) & (CACHE.length - 1);
    Cached cached = CACHE[slot];
    if (cached != null && Arrays.equals(cached.codes, codes)) {
      return cached.directives;
    }
    List<Directive> directives = new ControlParser(LispString.textOf(control)).parseAll();
    if (codes.length <= LONGEST_CACHED) {
      CACHE[slot] = new Cached(codes.clone(), directives);
    }
    return directives;
  }

  private List<Directive> parseAll() {
    List<Directive> directives = new ArrayList<>();
    Directive stray = parseUntilEnd(directives);
    if (stray != null) {
      throw stray.error("~A has no directive before it to belong to.", "~" + stray.kind);
    }
    if (lineOverflow != null && usesPrettyPrinter) {
      throw lineOverflow.error(
          "~A cannot be used together with the pretty printer's directives.", "~<...~:;...~>");
    }
    return directives;
  }

  /** Collects directives up to a separator or closing bracket, which it returns. */
  private @Nullable Directive parseUntilEnd(List<Directive> directives) {
    while (at < control.length()) {
      int tilde = control.indexOf('~', at);
      if (tilde != at) {
        directives.add(text(tilde < 0 ? control.length() : tilde));
        continue;
      }
      Directive directive = directive();
      if (directive.kind == ';' || CLOSERS.indexOf(directive.kind) >= 0) {
        return directive;
      }
      if (OPENERS.indexOf(directive.kind) >= 0) {
        parseClauses(directive);
      }
      usesPrettyPrinter |= Bracketing.isPretty(directive);
      directives.add(directive);
    }
    return null;
  }

  private void parseClauses(Directive opener) {
    int depth = CallStack.enter();
    char closer = CLOSERS.charAt(OPENERS.indexOf(opener.kind));
    Directive end;
    do {
      List<Directive> body = new ArrayList<>();
      end = parseUntilEnd(body);
      if (end == null) {
        throw opener.error("~A has no matching ~A.", "~" + opener.kind, "~" + closer);
      }
      if (end.kind != closer && (end.kind != ';' || opener.kind == '(' || opener.kind == '{')) {
        throw end.error(
            "~A cannot stand inside ~A.", "~" + end.kind, "~" + opener.kind + "...~" + closer);
      }
      opener.clauses.add(new Directive.Clause(body, end));
    } while (end.kind != closer);
    Bracketing.check(opener);
    if (opener.kind == '<' && !end.colon && opener.clauses.get(0).end().colon) {
      lineOverflow = opener;
    }
    CallStack.leave(depth);
  }

  private Directive text(int end) {
    Directive text = new Directive(Directive.TEXT, control, at);
    text.text = LispString.of(control.substring(at, end)).codes;
    at = end;
    return text;
  }

  private Directive directive() {
    at++;
    Object[] parameters = parameters();
    boolean colon = false;
    boolean atSign = false;
    for (; (peek() == ':' && !colon) || (peek() == '@' && !atSign); at++) {
      colon |= peek() == ':';
      atSign |= peek() == '@';
    }
    Directive directive = new Directive(Character.toUpperCase(peek()), control, at++);
    directive.parameters = parameters;
    directive.colon = colon;
    directive.atSign = atSign;
    if (directive.kind == '/') {
      readFunctionName(directive);
    } else {
      checkParameterCount(directive);
    }
    if (directive.kind == '\n') {
      readBlanks(directive);
    }
    return directive;
  }

  private static void checkParameterCount(Directive directive) {
    int index = PARAMETER_COUNTS.indexOf(directive.kind);
    if (index % 2 != 0) {
      throw directive.error("There is no directive ~A.", "~" + directive.kind);
    }
    int most = PARAMETER_COUNTS.charAt(index + 1) - '0';
    if (directive.parameters.length > most) {
      throw directive.error("~A takes no more than ~D parameters.", "~" + directive.kind, most);
    }
  }

  private void readFunctionName(Directive directive) {
    int slash = control.indexOf('/', at);
    if (slash < 0) {
      throw directive.error("The function's name has no closing slash.");
    }
    directive.text = text(slash).text;
    at++;
  }

  private void readBlanks(Directive newline) {
    int end = at;
    while (end < control.length() && " \t\n\f\r".indexOf(control.charAt(end)) >= 0) {
      end++;
    }
    newline.text = text(end).text;
  }

  private Object[] parameters() {
    List<Object> parameters = new ArrayList<>();
    for (Object parameter = parameter();
        parameter != NIL || peek() == ',';
        parameter = parameter()) {
      parameters.add(parameter);
      if (peek() != ',') {
        break;
      }
      at++;
    }
    return parameters.toArray();
  }

  private Object parameter() {
    char first = peek();
    if (first == 'v' || first == 'V' || first == '#') {
      at++;
      return first == '#' ? Directive.Computed.ARGUMENT_COUNT : Directive.Computed.NEXT_ARGUMENT;
    }
    if (first == '\'') {
      at++;
      int code = Character.isSurrogate(peek()) ? control.codePointAt(at) : peek();
      at += Character.charCount(code);
      return LispChar.of(code);
    }
    int start = at;
    at += first == '-' || first == '+' ? 1 : 0;
    int digits = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    if (at == digits) {
      at = start;
      return NIL;
    }
    return Arithmetic.normalize(new BigInteger(control.substring(start, at)));
  }

  private char peek() {
    if (at == control.length()) {
      throw new Directive('~', control, at - 1)
          .error("The control string ends in the middle of a directive.");
    }
    return control.charAt(at);
  }
}
