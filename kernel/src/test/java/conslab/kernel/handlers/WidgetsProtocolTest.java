package conslab.kernel.handlers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import conslab.kernel.handlers.TestClient.Answer;
import conslab.kernel.json.Fields;
import conslab.kernel.json.Json;
import conslab.kernel.spec.Language;
import conslab.kernel.wire.Message;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WidgetsProtocolTest {
  private static final String VIEW = "application/vnd.jupyter.widget-view+json";

  private static TestClient client;

  @BeforeAll
  static void startKernel() throws IOException {
    client = new TestClient(Map.of());
  }

  @AfterAll
  static void stopKernel() {
    client.close();
  }

  @Test
  void aWidgetIsShownAndKeptInStepBothWays() {
    Answer made = client.run("(defvar *s* (jw:make-int-slider :value 3)) *s*");
    String id = idOf(made, "IntSliderModel");
    assertEquals("jupyter.widget", made.only("comm_open").string("target_name"));
    assertEquals("2.1.0", made.published().get(1).metadata().string("version"));
    assertEquals(id, made.only("execute_result").object("data").object(VIEW).string("model_id"));
    assertTrue(made.result().contains("pip install jupyterlab_widgets"));
    assertEquals(10, lastState(client.run("(setf (jw:widget-value *s*) 10)")).integer("value"));
    Answer moved = set(client, id, "value", 42);
    assertEquals("echo_update", moved.only("comm_msg").object("data").string("method"));
    assertEquals("42", client.run("(jw:widget-value *s*)").result());
    assertEquals(42, lastState(tell(client, id, "method", "request_state")).integer("value"));
  }

  @Test
  void anErrorInACallbackIsShownUnderTheWidgetWhichLivesOn() {
    Message cell =
        client.start(
            """
            (defvar *clicks* 0)
            (jw:make-h-box :children (list (jw:make-button :on-click (list (lambda (b)
              (setf (jw:widget-description b) (princ-to-string (/ 6 (1- (incf *clicks*))))))))))""");
    String id = idOf(client.collect(cell), "ButtonModel");
    Map<String, Object> click = Map.of("method", "custom", "content", Map.of("event", "click"));
    Message failing = client.send("comm_msg", "comm_id", id, "data", click);
    Fields report = client.await(failing, "comm_msg").content();
    Fields error = DebugDriver.objects(report.object("data").object("state"), "outputs").get(0);
    assertEquals("DIVISION-BY-ZERO", error.string("ename"));
    assertEquals(
        report.string("comm_id"),
        client
            .await(cell, "display_data")
            .content()
            .object("data")
            .object(VIEW)
            .string("model_id"));
    assertEquals("DIVISION-BY-ZERO", client.collectRest(failing).only("error").string("ename"));
    Answer next = tell(client, id, "method", "custom", "content", Map.of("event", "click"));
    assertEquals(
        "6", next.all("comm_msg").get(0).object("data").object("state").string("description"));
    assertEquals(List.of(), outputs(next));
  }

  @Test
  void anOutputWidgetTakesWhatItsBodyShows() {
    client.run("(defvar *out* (jw:make-output))");
    Answer answer =
        client.run("(jw:with-output *out* (princ 'in) (j:html \"<b>x</b>\" :display t) 5)");
    assertEquals("", answer.printed());
    assertEquals("5", answer.result());
    assertEquals("IN", outputs(answer).get(0).string("text"));
    assertEquals("<b>x</b>", outputs(answer).get(1).object("data").string("text/html"));
    Answer more =
        client.run(
            "(jw:with-output *out* (j:clear)) (princ 1 (jw:make-output-widget-stream *out* t))");
    assertEquals(
        List.of("stderr"), outputs(more).stream().map(each -> each.string("name")).toList());
    Answer flood = client.run("(jw:with-output *out* (dotimes (i 200000) (print i)))");
    String kept = outputs(flood).get(1).string("text");
    assertTrue(kept.length() <= 100_000 && kept.endsWith("199999 "));
  }

  @Test
  void aReloadedPageGetsEveryStateWithItsBinaryData() throws IOException {
    try (TestClient fresh = new TestClient(Map.of())) {
      String id = idOf(fresh.run("(jw:make-image :value #(1 2 255))"), "ImageModel");
      fresh.request(
          "comm_open", "comm_id", "c", "target_name", "jupyter.widget.control", "data", Map.of());
      Message states = tell(fresh, "c", "method", "request_states").published().get(0);
      Fields data = states.content().object("data");
      assertEquals("ImageModel", data.object("states").object(id).string("model_name"));
      assertEquals(List.of(List.of(id, "state", "value")), data.array("buffer_paths"));
      assertArrayEquals(new byte[] {1, 2, -1}, states.buffers().get(0));
    }
  }

  @Test
  void anUploadArrivesAsOctets() {
    String id = idOf(client.run("(defvar *up* (jw:make-file-upload))"), "FileUploadModel");
    Map<String, Object> data =
        Map.of(
            "method", "update",
            "state", Map.of("value", List.of(Map.of("name", "a.txt"))),
            "buffer_paths", List.of(List.of("value", 0, "content")));
    Message upload =
        client
            .sockets
            .codec()
            .message("comm_msg", Map.of("comm_id", id, "data", data), null)
            .withAttachments(Map.of(), List.of(new byte[] {7, 8}));
    client.sockets.shell().send(upload.withRoute(List.of()));
    client.collect(upload);
    assertEquals("(#(7 8))", client.run("(jw:widget-data *up*)").result());
  }

  @Test
  void interactRedrawsAndOutlivesAnError() {
    Answer made =
        client.run(
            """
            (j:interact (lambda (n x &key unit loud) (when loud (princ "!")) (list (/ 12 n) x unit))
                        '(0 8) '(0.0 1.0 0.1) :unit '(cm km) :loud nil)""");
    assertTrue(
        made.result().startsWith("n = 4, x = 0.5, unit = CM, loud = NIL\n(3 0.5 CM)"),
        made.result());
    String n = idOf(made, "IntSliderModel");
    assertEquals("DIVISION-BY-ZERO", outputs(set(client, n, "value", 0)).get(0).string("ename"));
    assertEquals("(6 0.5 CM)", resultIn(set(client, n, "value", 2)));
    assertEquals(
        "(6 0.3 CM)", resultIn(set(client, idOf(made, "FloatSliderModel"), "value", 0.1 + 0.2)));
    assertEquals("(6 0.3 KM)", resultIn(set(client, idOf(made, "DropdownModel"), "index", 1)));
    assertEquals(
        "!",
        outputs(set(client, idOf(made, "CheckboxModel"), "value", true)).get(0).string("text"));
  }

  @Test
  void stopEndsAnEndlessRedrawingAndTheControlLivesOn() {
    Answer made =
        client.run("(j:interact (lambda (n) (when (= n 0) (print 'go) (loop)) (- n)) '(0 8))");
    String id = idOf(made, "IntSliderModel");
    Map<String, Object> zero = Map.of("method", "update", "state", Map.of("value", 0));
    Message endless = client.send("comm_msg", "comm_id", id, "data", zero);
    client.await(endless, "comm_msg");
    client.control("interrupt_request");
    assertEquals("INTERRUPT", client.collectRest(endless).only("error").string("ename"));
    assertEquals("-2", resultIn(set(client, id, "value", 2)));
  }

  @Test
  void interactWorksInScheme() throws IOException {
    try (TestClient scheme = new TestClient(Language.SCHEME, Map.of())) {
      Answer made =
          scheme.run("(j:interact (lambda (k on) (if on (car k) (* k 2))) '(0 1 1/4) #f)");
      assertTrue(made.result().startsWith("k = 1/2, on = #f\n1\n"), made.result());
      assertEquals("3/2", resultIn(set(scheme, idOf(made, "FloatSliderModel"), "value", 0.75)));
      Answer failed = set(scheme, idOf(made, "CheckboxModel"), "value", true);
      assertEquals("wrong-type-argument", outputs(failed).get(0).string("ename"));
    }
  }

  private static String idOf(Answer answer, String modelName) {
    return answer.all("comm_open").stream()
        .filter(open -> open.object("data").object("state").string("_model_name").equals(modelName))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + modelName + ": " + answer.reply()))
        .string("comm_id");
  }

  private static Answer tell(TestClient kernel, String id, Object... data) {
    return kernel.request("comm_msg", "comm_id", id, "data", Json.object(data));
  }

  private static Answer set(TestClient kernel, String id, String key, Object value) {
    return tell(
        kernel, id, "method", "update", "state", Map.of(key, value), "buffer_paths", List.of());
  }

  private static Fields lastState(Answer answer) {
    List<Fields> messages = answer.all("comm_msg");
    return messages.get(messages.size() - 1).object("data").object("state");
  }

  private static List<Fields> outputs(Answer answer) {
    assertTrue(lastState(answer).has("outputs"));
    return DebugDriver.objects(lastState(answer), "outputs");
  }

  private static String resultIn(Answer answer) {
    return outputs(answer).get(0).object("data").string("text/plain");
  }
}
