package conslab.kernel.handlers;

import conslab.kernel.json.Fields;
import conslab.kernel.wire.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells that this process has run, for {@code history_request}. Only the latest are kept. */
final class History {
  /** Nothing outlives the process, so there is only ever one session. */
  private static final int SESSION = 1;

  private static final int MOST_ENTRIES = 1000;
  private static final int LONGEST_OUTPUT = 2000;

  private record Entry(int line, String input, @Nullable String output) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  void add(int line, String input) {
    if (entries.size() == MOST_ENTRIES) {
      entries.removeFirst();
    }
    entries.addLast(new Entry(line, input, null));
  }

  void setLastOutput(String output) {
    Entry last = entries.removeLast();
    String kept =
        output.length() > LONGEST_OUTPUT ? output.substring(0, LONGEST_OUTPUT) + "..." : output;
    entries.addLast(new Entry(last.line(), last.input(), kept));
  }

  Reply answer(Message request) {
    Fields query = request.content();
    List<Entry> found =
        switch (query.string("hist_access_type", "tail")) {
          case "tail" -> last(List.copyOf(entries), query);
          case "range" -> range(query);
          case "search" -> last(search(query), query);
          default -> List.of();
        };
    boolean withOutput = query.flag("output", false);
    List<Object> rows = new ArrayList<>();
    for (Entry entry : found) {
      rows.add(
          List.of(
              SESSION,
              entry.line(),
              withOutput ? Arrays.asList(entry.input(), entry.output()) : entry.input()));
    }
    return Reply.ok("history", rows);
  }

  private static List<Entry> last(List<Entry> all, Fields query) {
    int wanted = Math.max(0, Math.min(all.size(), query.integer("n", all.size())));
    return all.subList(all.size() - wanted, all.size());
  }

  /** Session zero is the current one, and so is a stop of zero the end. */
  private List<Entry> range(Fields query) {
    int session = query.integer("session", 0);
    int start = query.integer("start", 0);
    int stop = query.integer("stop", 0);
    if (session != 0 && session != SESSION) {
      return List.of();
    }
    return entries.stream()
        .filter(entry -> entry.line() >= start && (stop == 0 || entry.line() < stop))
        .toList();
  }

  private List<Entry> search(Fields query) {
    String pattern = query.string("pattern", "*");
    boolean unique = query.flag("unique", false);
    List<Entry> found = new ArrayList<>();
    for (Entry entry : entries) {
      if (matches(pattern, entry.input())) {
        found.removeIf(earlier -> unique && earlier.input().equals(entry.input()));
        found.add(entry);
      }
    }
    return found;
  }

  /**
   * A glob of {@code *} and {@code ?}. Only the last star is ever retried, so it cannot blow up.
   */
  static boolean matches(String glob, String text) {
    int inGlob = 0;
    int inText = 0;
    int afterStar = -1;
    int starredUpTo = 0;
    while (inText < text.length()) {
      int wanted = inGlob < glob.length() ? glob.charAt(inGlob) : -1;
      if (wanted == '*') {
        afterStar = ++inGlob;
        starredUpTo = inText;
      } else if (wanted == '?' || wanted == text.charAt(inText)) {
        inGlob++;
        inText = wanted == '?' ? text.offsetByCodePoints(inText, 1) : inText + 1;
      } else if (afterStar >= 0) {
        inGlob = afterStar;
        inText = ++starredUpTo;
      } else {
        return false;
      }
    }
    return glob.substring(inGlob).chars().allMatch(c -> c == '*');
  }
}
