package conslab.commonlisp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.testing.Lisp;
import conslab.values.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each line of standard-meanings.txt has a symbol and what the standard defines it as. */
class StandardNamesTest {
  private static final List<String> LINES =
      Resources.lines("conslab/commonlisp/standard-meanings.txt");
  private static final Map<String, String> CHECKS =
      Map.of(
          "special-operator", "(special-operator-p s)",
          "macro", "(macro-function s)",
          "function", "(and (fboundp s) (not (macro-function s)) (not (special-operator-p s)))",
          "generic-function", "(typep (fdefinition s) 'generic-function)",
          "setf", "(fboundp (list 'setf s))",
          "constant", "(and (boundp s) (constantp s))",
          "variable", "(and (boundp s) (not (constantp s)))",
          "class", "(find-class s nil)",
          "type", "(nth-value 1 (subtypep (case s (eql '(eql 1)) (mod '(mod 2)) (t s)) nil))");

  @Test
  void everySymbolHasItsMeanings() {
    List<String> missing = new ArrayList<>();
    for (String line : LINES) {
      List<String> words = List.of(line.split(" "));
      for (String meaning : words.subList(1, words.size())) {
        String check = "(let ((s 'cl:%s)) (and %s t))".formatted(words.get(0), CHECKS.get(meaning));
        if (!Lisp.evaluate(check).summary().equals("T")) {
          missing.add(words.get(0) + " as " + meaning);
        }
      }
    }
    assertEquals(978, LINES.size());
    assertEquals(List.of(), missing);
  }

  @Test
  void everySymbolIsDocumentedAndEveryOperatorHasALambdaList() {
    assertEquals(List.of(), Lisp.within("common-lisp", StandardNamesTest::undocumented));
  }

  private static List<String> undocumented() {
    List<String> faults = new ArrayList<>();
    for (String line : LINES) {
      String name = line.split(" ", 2)[0];
      List<Dialect.Entry> entries = Dialects.current().describe("cl:" + name);
      boolean isType = line.endsWith(" class") || line.endsWith(" type");
      if (entries.isEmpty()
          || entries.stream()
              .anyMatch(e -> e.documentation().isBlank() || e.usage().endsWith(" ...)"))
          || (isType && entries.stream().noneMatch(e -> e.kind() == Dialect.Kind.CLASS))) {
        faults.add(name);
      }
    }
    return faults;
  }

  @Test
  void classesCompleteAndDescribe() {
    Lisp.evaluate("(defclass cl-user::lighthouse () () (:documentation \"A tower.\"))");
    assertEquals(
        List.of(new Dialect.Name("cl-user::lighthouse", Dialect.Kind.CLASS)),
        Lisp.within("common-lisp", () -> Dialects.current().complete("cl-user::lighth")));
    assertEquals(
        List.of(new Dialect.Entry(Dialect.Kind.CLASS, "cl-user::lighthouse", "A tower.")),
        Lisp.within("common-lisp", () -> Dialects.current().describe("cl-user::lighthouse")));
  }

  @Test
  void bundledLibrariesCompleteAndDescribe() {
    assertEquals(
        List.of(new Dialect.Name("ql:quickload", Dialect.Kind.FUNCTION)),
        Lisp.within("common-lisp", () -> Dialects.current().complete("ql:quickl")));
    Dialect.Entry entry =
        Lisp.within("common-lisp", () -> Dialects.current().describe("uiop:split-string")).get(0);
    assertTrue(entry.usage().startsWith("(uiop:split-string text &key max"), entry.usage());
  }
}
