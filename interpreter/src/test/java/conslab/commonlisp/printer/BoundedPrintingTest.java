package conslab.commonlisp.printer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.testing.Lisp;
import conslab.values.Cons;
import conslab.values.Lists;
import conslab.values.Template;
import org.junit.jupiter.api.Test;

class BoundedPrintingTest {
  @Test
  void aHugeResultIsCutAndSaysHowToSeeAll() {
    String shown = Lisp.evaluate("(make-list 1000000 :initial-element 1234)").values();
    assertTrue(shown.length() < 260_000);
    assertTrue(shown.contains("j:*result-limit*"));
  }

  @Test
  void sharingThatWouldTakeForeverToPrintIsCut() {
    String shown = Lisp.evaluate("(let ((x 0)) (dotimes (i 200 x) (setf x (list x x))))").values();
    assertTrue(shown.contains("characters are shown"));
  }

  @Test
  void deepNestingTakesLinearSpace() {
    String code =
        "(let ((x 0)) (dotimes (i 100000) (setf x (list 1 x))) (< (length (prin1-to-string x)) 600000))";
    assertEquals("T", Lisp.evaluate(code).summary());
  }

  @Test
  void aBriefFormIsOneLineEvenIfCircular() {
    Cons code = (Cons) Template.of("(let ((:a 1)) :b)");
    ((Cons) Lists.cdr(code.cdr)).car = code;
    String shown = Lisp.within("common-lisp", () -> Printer.printBriefly(code));
    assertEquals("#1=(LET ((:A 1)) #1#)", shown);
  }
}
