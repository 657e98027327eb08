package conslab.testing;

import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.source.Source;
import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Sketch;
import conslab.values.Values;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Evaluates a file, or with -e some forms, printing the values or the error of each form and going
 * on after errors. -Ddialect=NAME picks another dialect than Common Lisp.
 */
public final class Evaluate {
  private static Dialect.Form form;

  private Evaluate() {}

  public static void main(String[] arguments) throws IOException {
    String code =
        arguments[0].equals("-e") ? arguments[1] : Files.readString(Path.of(arguments[0]));
    Lisp.within(System.getProperty("dialect", "common-lisp"), () -> run(new Source("input", code)));
  }

  private static Source run(Source source) {
    Dialect.Reader reader = Dialects.current().reader(source);
    do {
      form = null;
      Lisp.Result result =
          Lisp.capture(
              () -> {
                form = reader.next();
                return form == null ? Values.NONE : Dialects.current().evaluate(form);
              });
      show(result);
    } while (form != null);
    return source;
  }

  private static void show(Lisp.Result result) {
    if (!result.output().isEmpty()) {
      System.out.println(result.output().stripTrailing());
    }
    if (result.error() != null) {
      System.out.println("!> " + result.summary());
      result.error().frames().stream()
          .limit(6)
          .forEach(
              frame ->
                  System.out.println(
                      "     "
                          + frame.activity()
                          + " "
                          + Sketch.of(new Cons(frame.name(), Lists.from(frame.arguments())))));
    } else if (form != null) {
      System.out.println("=> " + result.values());
    }
  }
}
