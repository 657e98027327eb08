package conslab.scheme.text;

import conslab.builtin.Builtin;
import conslab.scheme.SchemeFamily;
import conslab.scheme.data.Special;
import conslab.scheme.ports.Console;
import conslab.scheme.ports.TextOutput;
import conslab.values.Errors;
import conslab.values.LispString;
import conslab.values.numbers.Arithmetic;
import conslab.values.numbers.Reals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/** The {@code format} of SRFI 28 and 48, with the widths and decimals that Guile's takes. */
final class Format {
  private final String template;
  private final Iterator<Object> arguments;
  private final StringBuilder text = new StringBuilder();
  private int at;

  private Format(String template, List<Object> arguments) {
    this.template = template;
    this.arguments = arguments.iterator();
  }

  @Builtin(
      name = "format",
      args = "destination &rest template-and-arguments",
      doc =
          "Fills in ~a ~s ~d ~,2f ~% and others. #t prints; #f, or no DESTINATION, gives a string.")
  static Object format(Object destination, Object[] more) {
    List<Object> arguments = new ArrayList<>(Arrays.asList(more));
    if (destination instanceof LispString template) {
      return LispString.of(new Format(template.toString(), arguments).run());
    } else if (arguments.isEmpty()) {
      throw Errors.wrongType(destination, "string");
    }
    String text = new Format(LispString.textOf(arguments.remove(0)), arguments).run();
    if (!Special.isTrue(destination)) {
      return LispString.of(text);
    } else if (!(destination instanceof Boolean || destination instanceof TextOutput)) {
      throw Errors.wrongType(destination, "output-port");
    }
    Console.output(destination instanceof TextOutput port ? port : null).write(text);
    return Special.UNSPECIFIED;
  }

  private String run() {
    while (at < template.length()) {
      char c = template.charAt(at++);
      if (c == '~') {
        directive();
      } else {
        text.append(c);
      }
    }
    if (arguments.hasNext()) {
      throw Errors.simple("The format ~S has no directive for ~S.", template, arguments.next());
    }
    return text.toString();
  }

  private void directive() {
    int width = number();
    boolean second = skip(',');
    char padding = second && skip('\'') && at < template.length() ? template.charAt(at++) : ' ';
    int places = second ? number() : -1;
    boolean right = skip('@');
    char letter = at < template.length() ? Character.toLowerCase(template.charAt(at++)) : ' ';
    Printer printer = SchemeFamily.current().printer(Printer.Mode.WRITE);
    switch (letter) {
      case 'a', 'c' -> pad(SchemeFamily.current().display(next()), width, ' ', right);
      case 's', 'w' -> pad(printer.flat(next()), width, ' ', right);
      case 'd', 'b', 'o', 'x' -> {
        int radix = letter == 'd' ? 10 : letter == 'b' ? 2 : letter == 'o' ? 8 : 16;
        pad(printer.number(Arithmetic.number(next()), radix), width, padding, true);
      }
      case 'f' -> pad(fixed(Reals.check(next()), places, printer), width, ' ', true);
      case '$' -> text.append(fixed(Reals.check(next()), width < 0 ? 2 : width, printer));
      case '%', 'n' -> text.append("\n".repeat(Math.max(1, width)));
      case '&' -> text.append(text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? "" : "\n");
      case 't' -> text.append('\t');
      case '_' -> text.append(' ');
      case '~' -> text.append('~');
      default ->
          throw Errors.simple("The format ~S has an unknown directive at index ~A.", template, at);
    }
  }

  private static String fixed(Number real, int places, Printer printer) {
    if (places < 0 || !Reals.isFinite(real)) {
      return printer.number(real.doubleValue(), 10);
    }
    Object exact = Reals.exact(real);
    BigDecimal value =
        real instanceof Double d
            ? BigDecimal.valueOf(d)
            : new BigDecimal(Reals.numerator(exact))
                .divide(new BigDecimal(Reals.denominator(exact)), places, RoundingMode.HALF_UP);
    return value.setScale(places, RoundingMode.HALF_UP).toPlainString() + (places == 0 ? "." : "");
  }

  private void pad(String item, int width, char padding, boolean right) {
    String fill = String.valueOf(padding).repeat(Math.max(0, width - item.length()));
    text.append(right ? fill + item : item + fill);
  }

  private Object next() {
    if (!arguments.hasNext()) {
      throw Errors.simple("The format ~S needs more arguments.", template);
    }
    return arguments.next();
  }

  /** A parameter of at most four digits, or -1. */
  private int number() {
    int start = at;
    while (at < template.length() && at < start + 4 && Character.isDigit(template.charAt(at))) {
      at++;
    }
    return at == start ? -1 : Integer.parseInt(template, start, at, 10);
  }

  private boolean skip(char wanted) {
    boolean found = at < template.length() && template.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
