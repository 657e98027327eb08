package conslab.teaching.checks;

import conslab.builtin.Macro;
import conslab.builtin.Operand;
import conslab.builtin.Role;
import conslab.dialect.Dialects;
import conslab.host.Display;
import conslab.host.Frontend;
import conslab.host.Host;
import conslab.teaching.pictures.drawing.Text;
import conslab.values.Errors;
import conslab.values.LispString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The check of what a form prints. */
final class OutputChecks {
  private static final int LONGEST_KEPT = 1_000_000;
  private static final int MOST_LINES_SHOWN = 12;

  /** Keeps standard output, and passes on the rest. */
  private static final class Capture implements Frontend {
    private final Frontend outer = Host.frontend();
    private final StringBuilder printed = new StringBuilder();

    @Override
    public void write(Channel channel, String text) {
      if (channel == Channel.ERROR) {
        outer.write(channel, text);
      } else if (printed.length() < LONGEST_KEPT) {
        printed.append(text);
      }
    }

    @Override
    public void display(Display display) {
      outer.display(display);
    }

    @Override
    public void update(Display display) {
      outer.update(display);
    }

    @Override
    public void notice(Display display) {
      outer.notice(display);
    }
  }

  private OutputChecks() {}

  @Macro(
      name = "j:check-output",
      args = "form expected &key exact",
      doc =
          "Shows a tick if FORM prints the string EXPECTED. Unless EXACT, white space at the ends is ignored.",
      role = Role.DELAYING)
  static Object checkOutput(Operand form, Operand expected, @Nullable Operand exact) {
    return Verdict.reach(
        form,
        () -> judge(form, text(expected.value()), exact != null && Verdict.isTrue(exact.value())));
  }

  static String text(Object value) {
    if (!LispString.isString(value)) {
      throw Errors.wrongType(value, "string");
    }
    return LispString.textOf(value);
  }

  private static Object judge(Operand form, String expected, boolean exact) {
    List<String> wanted = lines(expected, exact);
    List<String> got = lines(printedBy(form), exact);
    if (wanted.equals(got)) {
      return Verdict.pass(Verdict.textOf(form) + " prints " + quoted(String.join("\n", got)));
    }
    int line = Arrays.mismatch(wanted.toArray(), got.toArray());
    List<String> details = new ArrayList<>();
    addBlock(details, "expected:", wanted);
    addBlock(details, "got:", got);
    details.add(
        "First difference, at line "
            + (line + 1)
            + ": expected "
            + lineOf(wanted, line)
            + ", but got "
            + lineOf(got, line)
            + ".");
    throw Verdict.fail(
        Verdict.textOf(form) + " printed the wrong text.", details.toArray(new String[0]));
  }

  private static String printedBy(Operand form) {
    Capture capture = new Capture();
    Dialects.current().startLine();
    Host.use(capture);
    try {
      form.values();
    } finally {
      Host.use(capture.outer);
      Dialects.current().startLine();
    }
    return capture.printed.toString();
  }

  private static List<String> lines(String text, boolean exact) {
    return exact
        ? List.of(text.split("\n", -1))
        : text.stripTrailing()
            .lines()
            .map(String::stripTrailing)
            .dropWhile(String::isEmpty)
            .toList();
  }

  private static void addBlock(List<String> details, String title, List<String> lines) {
    details.add(lines.isEmpty() ? title + " nothing" : title);
    lines.stream()
        .limit(MOST_LINES_SHOWN)
        .forEach(line -> details.add("  │" + Text.fit(line, 100)));
    if (lines.size() > MOST_LINES_SHOWN) {
      details.add("  " + Text.MORE);
    }
  }

  private static String lineOf(List<String> lines, int index) {
    return index < lines.size() ? quoted(lines.get(index)) : "the end";
  }

  private static String quoted(String text) {
    return Text.of(LispString.of(text), 80);
  }
}
