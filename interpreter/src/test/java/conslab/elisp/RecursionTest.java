package conslab.elisp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import conslab.testing.Lisp;
import org.junit.jupiter.api.Test;

/**
 * These are not among the Lisp tests, which would also run them a million frames deep uncompiled.
 */
final class RecursionTest {
  @Test
  void endlessRecursionCanBeCaught() {
    String code =
        "(defun endless (n) (1+ (endless n))) (condition-case nil (endless 1) (error :caught))";
    assertEquals(":caught", Lisp.evaluate("elisp", code).summary());
  }

  @Test
  void recursionGoesAMillionDeep() {
    String code = "(defun deep (n) (if (= n 0) 0 (1+ (deep (1- n))))) (deep 1000000)";
    assertEquals("1000000", Lisp.evaluate("elisp", code).summary());
  }
}
