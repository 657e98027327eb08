package conslab.commonlisp.jupyter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import conslab.host.CommMessage;
import conslab.host.CommMessage.Kind;
import conslab.host.Display;
import conslab.session.Notepad;
import conslab.session.Outcome;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JupyterPackageTest {
  private final Notepad notepad = new Notepad();

  @AfterEach
  void close() {
    notepad.close();
  }

  @Test
  void aMethodDecidesHowAnObjectLooksAndTextIsAdded() {
    notepad.result(
        "(defstruct swatch) (defmethod j:mime-bundle-data ((s swatch)) '(:object-plist \"text/html\" \"<hr>\"))");
    assertEquals(
        Map.of("text/html", "<hr>", "text/plain", "#S(SWATCH)"),
        notepad.result("(make-swatch)").data());
    assertEquals(Display.ofText("(1 \"a\")"), notepad.result("'(1 \"a\")"));
  }

  @Test
  void aMarkupStreamIsShownWhenFinishedAndAtTheEndOfAFailedCell() {
    notepad.failure(
        "(princ \"*a*\" j:*markdown-output*) (finish-output j:*markdown-output*) (format j:*markdown-output* \"b~a\" 1) (car 5)");
    assertEquals(
        List.of("*a*", "b1"),
        notepad.displays.stream().map(display -> display.data().get("text/markdown")).toList());
  }

  @Test
  void theFrontendOpensUsesAndClosesAComm() {
    notepad.result(
        """
        (defclass echo (j:comm) ())
        (defmethod j:create-comm ((target (eql :|echo|)) id data metadata buffers)
          (make-instance 'echo :on-close (list (lambda (comm) (princ (j:comm-id comm))))))
        (defmethod j:on-comm-message ((comm echo) data metadata buffers)
          (j:send-comm-message comm data metadata buffers))""");
    Map<String, Object> data = Map.of("k", List.of(1L, 2.5, "s", true, false, Map.of()));
    receive(Kind.OPEN, Map.of());
    assertEquals("echo", notepad.session.openComms().get("c1"));
    receive(Kind.MESSAGE, data);
    assertEquals(data, notepad.sent.get(0).data());
    assertArrayEquals(new byte[] {1, -1}, notepad.sent.get(0).buffers().get(0));
    receive(Kind.CLOSE, Map.of());
    assertEquals("c1", notepad.printed.toString());
    assertEquals("NIL", notepad.result("(j:get-comm \"c1\")").text());
  }

  @Test
  void aProgramOpensAndClosesAComm() {
    assertEquals(
        "T",
        notepad
            .result(
                "(defvar *c* (make-instance 'j:comm :target-name \"t\")) (j:send-comm-open *c*) (eq *c* (j:get-comm (j:comm-id *c*)))")
            .text());
    notepad.result("(j:send-comm-close *c*)");
    assertEquals(
        List.of(Kind.OPEN, Kind.CLOSE), notepad.sent.stream().map(CommMessage::kind).toList());
    assertEquals("t", notepad.sent.get(0).target());
    assertFalse(notepad.session.openComms().containsValue("t"));
    assertEquals("TYPE-ERROR", notepad.failure("(j:send-comm-open 5)").name());
  }

  private void receive(Kind kind, Map<String, Object> data) {
    CommMessage message =
        new CommMessage(kind, "c1", "echo", data, Map.of(), List.of(new byte[] {1, -1}));
    assertEquals(new Outcome.Done(null), notepad.session.receive(message, notepad));
  }
}
