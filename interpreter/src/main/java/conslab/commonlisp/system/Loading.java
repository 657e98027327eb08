package conslab.commonlisp.system;

import conslab.dialect.Dialect;
import conslab.commonlisp.expander.Environment;
import conslab.commonlisp.expander.Evaluator;
import conslab.source.Source;
import conslab.commonlisp.reader.SourceReader;
import conslab.values.Symbol;
import conslab.values.Symbols;

/** Evaluates the forms of a source file. */
public final class Loading {
  private static final Symbol PACKAGE = Symbols.cl("*package*");
  private static final Symbol READTABLE = Symbols.cl("*readtable*");

  private Loading() {}

  /** Evaluates a text as the contents of the file with that pathname. */
  public static void load(Source source, Object pathname) {
    try (var unusedPackage = PACKAGE.bind(PACKAGE.value());
        var unusedReadtable = READTABLE.bind(READTABLE.value())) {
      SourceReader reader = new SourceReader(source);
      for (Dialect.Form form = reader.next(); form != null; form = reader.next()) {
        Evaluator.eval(form.datum(), form.span(), Environment.GLOBAL);
      }
    }
  }
}
