package conslab.testing;

import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.source.Source;
import conslab.source.Span;
import conslab.values.LispPackage;
import conslab.values.Symbols;
import conslab.values.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs one file of forms and the expectations written after them. */
final class LispTestFile {
  /** The outcome of one form; the fault is null if it did as expected. */
  record Verdict(int line, String form, String fault) {}

  /** Thresholds that keep code in the interpreter, and that compile all of it. */
  static final int INTERPRETED = Integer.MAX_VALUE;

  static final int COMPILED = 0;

  private static final Pattern EXPECTATION = Pattern.compile("\\G\\s*;(=>|!>|>>)(.*)");
  private static int packages;

  private final Source source;
  private final List<Verdict> verdicts = new ArrayList<>();
  private Dialect.Form form;

  private LispTestFile(Path file) {
    try {
      source = new Source(file.toString(), Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> find(Path root) throws IOException {
    try (var files = Files.walk(root)) {
      return files
          .filter(file -> Files.isRegularFile(file) && dialectOf(file) != null)
          .sorted()
          .toList();
    }
  }

  static List<Verdict> run(Path file, int threshold) {
    return Lisp.within(
        dialectOf(file), () -> Lisp.compilingAfter(threshold, () -> new LispTestFile(file).run()));
  }

  private static String dialectOf(Path file) {
    String name = file.getFileName().toString();
    return Map.of("lisp", "common-lisp", "scm", "scheme", "rkt", "racket", "el", "elisp")
        .get(name.substring(name.lastIndexOf('.') + 1));
  }

  private List<Verdict> run() {
    if (!Dialects.current().name().equals("common-lisp")) {
      return runForms();
    }
    LispPackage own = LispPackage.make("TEST-" + ++packages);
    own.uses().add(LispPackage.COMMON_LISP);
    try (var unused = Symbols.cl("*package*").bind(own)) {
      return runForms();
    }
  }

  private List<Verdict> runForms() {
    Dialect.Reader reader = Dialects.current().reader(source);
    while (true) {
      form = null;
      Lisp.Result result =
          Lisp.capture(
              () -> {
                form = reader.next();
                return form == null ? Values.NONE : Dialects.current().evaluate(form);
              });
      if (form == null) {
        if (result.error() != null) {
          verdicts.add(new Verdict(0, "reading the file", result.summary()));
        }
        return verdicts;
      }
      judge(result);
    }
  }

  private void judge(Lisp.Result result) {
    Span span = form.span();
    Matcher mark = EXPECTATION.matcher(source.text()).region(span.end(), source.text().length());
    String fault = result.error() == null ? null : "unexpected " + result.summary();
    boolean expected = false;
    while (mark.find()) {
      String wanted = squeeze(mark.group(2));
      if (mark.group(1).equals("!>")) {
        fault = isError(result, wanted) ? null : "expected " + wanted + ", got " + result.summary();
      } else if (fault == null) {
        String actual = squeeze(mark.group(1).equals("=>") ? result.values() : result.output());
        fault = actual.equals(wanted) ? null : "expected " + wanted + ", got " + actual;
      }
      expected = true;
    }
    if (expected || fault != null) {
      verdicts.add(new Verdict(span.line(), squeeze(span.text()), fault));
    }
  }

  private static boolean isError(Lisp.Result result, String wanted) {
    String[] parts = wanted.split(": ", 2);
    return result.error() != null
        && result.error().conditionName().equals(parts[0])
        && (parts.length == 1 || squeeze(result.error().report()).contains(parts[1]));
  }

  private static String squeeze(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
