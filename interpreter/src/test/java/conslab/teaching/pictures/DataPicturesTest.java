package conslab.teaching.pictures;

import static conslab.teaching.pictures.Pictures.assertText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.host.Display;
import conslab.testing.Lisp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataPicturesTest {
  @Test
  void aSharedTailIsDrawnOnce() throws Exception {
    String code = "(let* ((x (list 1 2)) (y (cons 0 x))) (j:boxes x y (cdr x)))";
    assertText(code, "x → #1=(1 . #2=(2))\ny → (0 . #1#)\n(cdr x) → #2#");
    assertEquals(List.of("0", "1", "2", "x", "(cdr x)", "y"), Pictures.words(code));
  }

  @Test
  void boxesShowCyclesVectorsAndStructures() {
    assertText(
        "(defstruct node next) (let ((n (make-node))) (setf (node-next n) (vector n '(1 . 2))) (j:boxes n))",
        "n → #1=#<NODE NEXT: #(#1# (1 . 2))>");
  }

  @Test
  void codeIsATreeOfOperatorsAndDataATreeOfLeaves() {
    assertText("(j:tree '(+ 1 (- x)))", "+\n├─ 1\n└─ -\n   └─ X");
    assertText("(j:tree '(1 (2 . 3)))", "•\n├─ 1\n└─ •\n   ├─ 2\n   └─ . 3");
    assertText("(j:tree '(1 2) :heads t)", "1\n└─ 2");
    assertText("(j:tree '#1=(1 . #1#))", "•\n├─ 1\n└─ (circular)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          '((n name) (10 "ab")) :header t ; N  NAME/--  ----/10  ab
          '((a . 1) (b 2))                ; key  value/---  -----/A    1/B    (2)
          '(:a 1)                         ; key  value/---  -----/:A       1
          '((:a 1) (:b 2 :a 3))           ; A  B/-  -/1/3  2
          #2a((5 6))                      ; 0  1/-  -  -/0  5  6
          #(x y) :rows 1                  ; index  value/-----  -----/    0  X/… Only the first 1 row: :rows shows more.
          nil                             ; No rows.
          """)
  void tablesReadEachShapeOfData(String arguments, String lines) {
    assertEquals(
        lines,
        Pictures.of("(j:table " + arguments + ")")
            .text()
            .strip()
            .replace('\n', '/')
            .replace(';', ':'));
  }

  @Test
  void aPlotHasRoundTicksAndALegend() throws Exception {
    String code =
        "(j:plot (list #'1+ '((0 1) (2 . 5))) :from 0 :to 2 :step 1 :labels '(\"f\" \"g\") :title \"T\")";
    assertEquals(
        List.of("0", "1", "2", "1", "2", "3", "4", "5", "T", "f", "g"), Pictures.words(code));
    assertText(
        code,
        "Plot: T\nf: 3 points, x from 0 to 2, y from 1 to 3\ng: 2 points, x from 0 to 2, y from 1 to 5");
  }

  @Test
  void aFunctionHasGapsWhereItHasNoRealValue() {
    assertText(
        "(j:plot (lambda (x) (/ (sqrt x))) :from -2 :to 4 :step 1)",
        "Plot\n4 points, x from -2 to 4, y from 0.5 to 1");
  }

  @Test
  void barsAndBinsHoldTheirValues() {
    assertText("(j:bar-chart '(:a 30 :b -2))", "Bar chart\nA " + "#".repeat(30) + " 30\nB -- -2");
    assertText(
        "(j:histogram '(0 0.5 1) :bins 2)",
        "Histogram\n0 to 0.5 " + "#".repeat(15) + " 1\n0.5 to 1 " + "#".repeat(30) + " 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(j:boxes (make-list 1000000))",
        "(j:boxes (make-array 100000) deep)",
        "(j:tree deep)",
        "(j:tree (make-array 100000))",
        "(j:tree (let ((x 1)) (dotimes (i 100 x) (setq x (list x x)))))",
        "(j:table '#1=((1 2) . #1#))",
        "(j:table (make-array '(1000 1000)))",
        "(j:bar-chart (make-list 1000 :initial-element 1))",
        "(j:scatter (loop for i below 100000 collect (sin i)))",
        "(j:plot (loop for i below 100000 collect (list (sin i) (cos (* i 3)))))"
      })
  void whatIsTooLargeIsCutWithAMark(String code) throws Exception {
    Display picture =
        Pictures.of("(let ((deep nil)) (dotimes (i 100000) (setq deep (list deep))) " + code + ")");
    assertTrue(Pictures.parse(picture).getTextContent().contains("…"));
    assertTrue(picture.data().toString().length() < 500_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(j:plot nil)",
        "(j:plot '(5))",
        "(j:plot '(1d-320 2d-320))",
        "(j:plot '(-1d300 1d300))",
        "(j:plot '(1d20 1d20))",
        "(j:plot '(0 -1) :log-y t)",
        "(j:plot '(1 2) :y-from 5)",
        "(j:plot (constantly nil))",
        "(j:bar-chart nil)",
        "(j:bar-chart '(0 0))",
        "(j:histogram nil)",
        "(j:histogram '(0.5 0.5))",
        "(j:histogram '(1 1) :bins 3)",
        "(j:scatter #(#(1 2)))"
      })
  void chartsOfDegenerateDataHaveASensibleSize(String code) throws Exception {
    int height = Integer.parseInt(Pictures.parse(Pictures.of(code)).getAttribute("height"));
    assertTrue(height > 200 && height < 400, "height " + height);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          (j:boxes)                              ; has too few parts
          (j:table 5)                            ; A table is made from
          (j:table '((1)) :header 5)             ; The :header must be a proper list
          (j:plot 5)                             ; must be a proper list or a vector, not 5
          (j:plot '#1=(1 . #1#))                 ; must be a proper list
          (j:plot '(1 "a"))                      ; "a" is not one
          (j:plot '((1 2) (1 2 3)))              ; A point is
          (j:plot #'sin :from 2 :to 1)           ; :from must be less than :to
          (j:plot #'sin :step 0)                 ; The :step must be positive
          (j:plot #'car)                         ; is not of type LIST
          (j:plot '(1 2) :labels '(a b))         ; one label for each series
          (j:bar-chart '((a . b)))               ; B is not one
          (j:histogram '(1) :bins 0)             ; from 1 to 200
          (j:expand #1=(when . #1#))             ; circular
          """)
  void badArgumentsAreNamed(String code, String complaint) {
    String summary = Lisp.evaluate(code).summary();
    assertTrue(summary.contains(complaint), summary);
  }
}
