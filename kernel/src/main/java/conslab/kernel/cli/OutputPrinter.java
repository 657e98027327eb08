package conslab.kernel.cli;

import conslab.host.Display;
import conslab.host.Frontend;
import conslab.host.Terminal;
import conslab.kernel.json.Fields;
import conslab.kernel.notebook.Execution;
import conslab.kernel.wire.Message;
import conslab.kernel.wire.Threads;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows a notebook's outputs on the terminal as they come, and answers its prompts from there. */
final class OutputPrinter implements Execution.Observer {
  private static final Pattern COLOUR = Pattern.compile("\u001b\\[[0-9;]*m");

  private final Terminal terminal = new Terminal(System.in, System.out, System.err);
  private CompletableFuture<@Nullable String> reading = CompletableFuture.completedFuture(null);

  static String withoutColour(String text) {
    return COLOUR.matcher(text).replaceAll("");
  }

  @Override
  public void published(Message message) {
    Fields content = message.content();
    switch (message.type()) {
      case "execute_input" -> endLine();
      case "stream" ->
          terminal.write(
              content.string("name").equals("stderr")
                  ? Frontend.Channel.ERROR
                  : Frontend.Channel.OUT,
              content.string("text"));
      case "execute_result", "display_data", "update_display_data" ->
          printLine(Frontend.Channel.OUT, content.object("data").string(Display.PLAIN_TEXT, ""));
      case "error" ->
          content
              .array("traceback")
              .forEach(
                  line -> printLine(Frontend.Channel.ERROR, withoutColour(String.valueOf(line))));
      default -> {}
    }
    terminal.flush();
  }

  /** Reads on another thread, so that a time limit holds even if nobody types. */
  @Override
  public CompletableFuture<@Nullable String> ask(String prompt) {
    terminal.write(Frontend.Channel.OUT, prompt);
    terminal.flush();
    if (reading.isDone()) {
      CompletableFuture<@Nullable String> line = new CompletableFuture<>();
      Threads.start("stdin", () -> line.complete(terminal.readLine("", false)));
      reading = line;
    }
    return reading;
  }

  void endLine() {
    terminal.endLine();
  }

  private void printLine(Frontend.Channel channel, String text) {
    endLine();
    terminal.write(channel, text.endsWith("\n") ? text : text + "\n");
  }
}
