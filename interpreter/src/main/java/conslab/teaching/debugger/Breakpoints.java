package conslab.teaching.debugger;

import conslab.host.DebugClient;
import conslab.source.Source;
import conslab.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** The lines at which to pause. Any thread may set them; only the Lisp thread asks about them. */
public final class Breakpoints {
  private record Text(String path, int[] lineStarts) {}

  private final DebugClient client;
  private final Map<String, List<Integer>> lines = new ConcurrentHashMap<>();
  private final Map<Source, Text> texts = new WeakHashMap<>();

  Breakpoints(DebugClient client) {
    this.client = client;
  }

  /** Replaces the breakpoints of one text. Lines count from 1. */
  public void set(String path, List<Integer> newLines) {
    if (newLines.isEmpty()) {
      lines.remove(path);
    } else {
      lines.put(path, List.copyOf(newLines));
    }
  }

  /** The lines of each path that has any. */
  public Map<String, List<Integer>> all() {
    return new TreeMap<>(lines);
  }

  void clear() {
    lines.clear();
  }

  boolean isOnFirstLineOf(Span span) {
    List<Integer> wanted = lines.isEmpty() ? null : lines.get(pathOf(span.source()));
    return wanted != null && wanted.contains(lineOf(span));
  }

  boolean beginOnSameLine(Span one, Span other) {
    return one.source() == other.source() && lineOf(one) == lineOf(other);
  }

  String pathOf(Source source) {
    return textOf(source).path();
  }

  /** Unlike {@link Span#line}, this is fast enough to ask of every form that runs. */
  private int lineOf(Span span) {
    int found = Arrays.binarySearch(textOf(span.source()).lineStarts(), span.start());
    return found >= 0 ? found + 1 : -found - 1;
  }

  private Text textOf(Source source) {
    return texts.computeIfAbsent(source, this::index);
  }

  private Text index(Source source) {
    String text = source.text();
    int[] starts = new int[source.lineAt(text.length())];
    for (int line = 1; line < starts.length; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
    return new Text(client.pathOf(source.name(), text), starts);
  }
}
