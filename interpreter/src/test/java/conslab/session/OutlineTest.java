package conslab.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.source.Outline;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "; (",
        "(a) b",
        "#\\(",
        "(f #\\) \")\" |)| \\))",
        "#| ( #| ( |# |#",
        "'(a . ,@b)",
        "#+sbcl 1",
        "#(1)",
        "[",
        "\"\\\\\""
      })
  void completeText(String text) {
    assertEquals(Readiness.State.COMPLETE, readiness(text, "common-lisp").state());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "(a ; )",
        "\"a",
        "\"a\\\"",
        "#| #| |#",
        "|a",
        "'",
        "#'",
        "' ; x",
        "#+sbcl",
        "#\\",
        "(f #\\)"
      })
  void incompleteText(String text) {
    assertEquals(Readiness.State.INCOMPLETE, readiness(text, "common-lisp").state());
  }

  @Test
  void aParenthesisTooManyIsInvalid() {
    assertEquals(Readiness.State.INVALID, readiness("(a)) (", "common-lisp").state());
  }

  @Test
  void otherDialectsHaveBracketsAndTheirOwnCharacters() {
    assertEquals(Readiness.State.INCOMPLETE, readiness("(let ([x 1]) [", "racket").state());
    assertEquals(Readiness.State.COMPLETE, readiness("(list ?( ?\\) zero? |)", "elisp").state());
  }

  @ParameterizedTest
  @CsvSource({
    "(defun f (x), 2",
    "(if (zerop x), 4",
    "(let ((a 1), 6",
    "(foo, 1",
    "(a (when x, 5",
    "(f \"abc, 0"
  })
  void theNextLineIsIndentedAsEditorsDo(String text, int columns) {
    assertEquals(" ".repeat(columns), readiness(text, "common-lisp").indent());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(defun f (a &optional (b 1)) (let ((c 2) d) ^; c d a b",
        "(let ((a 1)) a) (list ^; ''",
        "(flet ((g (x) x) (h (y) ^; g y h",
        "(loop for (k . v) in l sum v into total do (f ^; k v total",
        "(dolist (item list) (with-open-file (in f) ^; in item",
        "(defmethod m :after ((p point)) ^; p",
        "(handler-case (f) (error (e) ^; e",
        "(let walk ((i 0)) ^; walk i"
      })
  void localNamesAreThoseInScope(String marked, String names) {
    assertEquals(
        names,
        String.join(
            " ",
            CellNames.local(Outline.of(marked.replace("^", ""), "common-lisp"), marked.indexOf('^'))
                .keySet()));
  }

  @Property(seed = "1958", tries = 2000)
  void anyTextAndCursorCanBeAskedAbout(@ForAll("nearlyLisp") String text, @ForAll int place) {
    int cursor = Math.floorMod(place, text.length() + 1);
    for (String dialect : List.of("common-lisp", "scheme", "elisp")) {
      Outline outline = Outline.of(text, dialect);
      Outline.Node name = outline.nameAt(cursor);
      assertTrue(name == null || text.contains(outline.textOf(name)));
      assertTrue(Indenter.readiness(outline).indent().length() <= text.length() + 2);
      assertTrue(CellNames.local(outline, cursor).keySet().stream().allMatch(text::contains));
      assertTrue(CellNames.defined(outline, cursor).keySet().stream().allMatch(text::contains));
    }
  }

  @Provide
  Arbitrary<String> nearlyLisp() {
    return Arbitraries.of(
            "(",
            ")",
            "[",
            "(let ",
            "(defun ",
            "(loop for ",
            "(flet ",
            "x",
            " ",
            "\n",
            "\"",
            "\\",
            "|",
            "#",
            "'",
            ",",
            "@",
            ";",
            "?",
            "😀")
        .list()
        .ofMaxSize(14)
        .map(tokens -> String.join("", tokens));
  }

  private static Readiness readiness(String text, String dialect) {
    return Indenter.readiness(Outline.of(text, dialect));
  }
}
