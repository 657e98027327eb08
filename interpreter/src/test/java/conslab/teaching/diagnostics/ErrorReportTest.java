package conslab.teaching.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.session.Notepad;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorReportTest {
  private final Notepad notepad = new Notepad();

  @AfterEach
  void close() {
    notepad.close();
  }

  @Test
  void itShowsTheConditionTheFormAndTheCalls() {
    assertEquals(
        """
        SIMPLE-ERROR: No 5.

        In cell 1, line 2:
          2 |   (list (error "No ~a." x)))
            |         ^^^^^^^^^^^^^^^^^^

        Calls, innermost first:
          (INNER 5)  at cell 1, line 2
          the top-level form  at cell 1, line 3""",
        report("(defun inner (x)\n  (list (error \"No ~a.\" x)))\n(inner 5)"));
  }

  @Test
  void anErrorAtTopLevelNeedsNoBacktrace() {
    assertEquals(
        """
        UNBOUND-VARIABLE: The variable NOTHING is unbound.

        In cell 1, line 1:
          1 | (list "漢字" nothing)
            |              ^^^^^^^""",
        report("(list \"漢字\" nothing)"));
  }

  @Test
  void aRecursionIsFoldedAndItsCallsAreCounted() {
    String report =
        report("(defun down (n) (if (= n 0) (error \"End.\") (1+ (down (1- n))))) (down 10000)");
    assertTrue(
        report.contains(
            "(DOWN 1)  at cell 1, line 1\n  ... 9,998 more calls of DOWN\n  (DOWN 10000)"),
        report);
  }

  @Test
  void aMacroCallLooksAsItWasWritten() {
    String report = report("(defmacro head (x) (list (car x))) (head 5)");
    assertTrue(
        report.contains("  (HEAD 5)  at cell 1, line 1\n  expanding the macro HEAD"), report);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(defun ping (n) (1+ (pong n))) (defun pong (n) (1+ (ping n))) (ping 1)",
        "(defun f (x) (list (car (length x)))) (f (make-list 100000))",
        "(error (make-string 100000 :initial-element #\\x))"
      })
  void itStaysShort(String code) {
    String report = report(code);
    assertTrue(report.length() < 5000 && report.lines().count() < 30, report);
  }

  private String report(String code) {
    return String.join("\n", notepad.failure(code).report()).replaceAll("\u001b\\[[0-9;]*m", "");
  }
}
