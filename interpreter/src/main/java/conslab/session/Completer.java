package conslab.session;

import conslab.dialect.Dialect;
import conslab.dialect.Dialects;
import conslab.source.Outline;
import conslab.source.Outline.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds the names that could finish the one being typed, those of the cell first. */
final class Completer {
  private final Dialect dialect = Dialects.current();
  private final String prefix;
  private final boolean ignoresCase;
  private final Map<String, Completions.Match> matches = new LinkedHashMap<>();

  private Completer(String prefix) {
    this.prefix = prefix;
    ignoresCase = dialect.name().equals("common-lisp");
  }

  static Completions complete(String code, int cursor) {
    Outline outline = Outline.of(code, Dialects.current().name());
    if (outline.isInProse(cursor)) {
      return new Completions(cursor, cursor, List.of());
    }
    Node name = outline.nameAt(cursor);
    int start = name == null ? cursor : name.start;
    Completer completer = new Completer(code.substring(start, cursor));
    CellNames.local(outline, cursor).forEach(completer::offer);
    completer.offerKeywordsOf(outline, outline.listAt(cursor));
    CellNames.defined(outline, cursor).forEach(completer::offer);
    completer.offerKnownNames();
    return new Completions(start, cursor, List.copyOf(completer.matches.values()));
  }

  /** The keyword parameters of the call being written, which need not exist as symbols yet. */
  private void offerKeywordsOf(Outline outline, Node call) {
    if (!prefix.startsWith(":") || outline.operatorOf(call).isEmpty()) {
      return;
    }
    for (Dialect.Entry entry : dialect.describe(outline.textOf(call.children.get(0)))) {
      Outline usage = Outline.of(entry.usage(), dialect.name());
      boolean inKeys = false;
      for (Node parameter : usage.listAt(1).children) {
        Node name = parameter;
        while (!name.children.isEmpty()) {
          name = name.children.get(0);
        }
        String word = usage.textOf(name).toLowerCase(Locale.ROOT);
        if (word.startsWith("&")) {
          inKeys = word.equals("&key");
        } else if (inKeys) {
          offer(word.startsWith(":") ? word : ":" + word, "keyword");
        }
      }
    }
  }

  private void offerKnownNames() {
    for (Dialect.Name name : sorted(prefix)) {
      add(name.text(), kindOf(name));
    }
    int hyphen = prefix.indexOf('-', 1);
    if (matches.isEmpty() && hyphen > 0) {
      for (Dialect.Name name : sorted(prefix.substring(0, hyphen))) {
        if (abbreviates(name.text())) {
          add(name.text(), kindOf(name));
        }
      }
    }
  }

  private List<Dialect.Name> sorted(String beginning) {
    List<Dialect.Name> names = new ArrayList<>(dialect.complete(beginning));
    names.sort(Comparator.comparing(Dialect.Name::text));
    return names;
  }

  /** As m-v-b does multiple-value-bind. */
  private boolean abbreviates(String name) {
    String[] typed = prefix.split("-", -1);
    String[] words = name.split("-", -1);
    for (int i = 0; i < typed.length; i++) {
      if (i == words.length || !begins(words[i], typed[i])) {
        return false;
      }
    }
    return true;
  }

  private void offer(String name, String kind) {
    if (begins(name, prefix)) {
      add(name, kind);
    }
  }

  private boolean begins(String name, String beginning) {
    return name.regionMatches(ignoresCase, 0, beginning, 0, beginning.length());
  }

  /** Frontends hide a match that does not start as typed, so it follows the user's case. */
  private void add(String name, String kind) {
    String spelling = name;
    if (ignoresCase && !name.startsWith(prefix) && begins(name, prefix)) {
      boolean capitals = prefix.equals(prefix.toUpperCase(Locale.ROOT));
      spelling =
          capitals ? name.toUpperCase(Locale.ROOT) : prefix + name.substring(prefix.length());
    }
    matches.putIfAbsent(
        ignoresCase ? name.toLowerCase(Locale.ROOT) : name, new Completions.Match(spelling, kind));
  }

  private static String kindOf(Dialect.Name name) {
    return switch (name.kind()) {
      case SPECIAL_OPERATOR -> "syntax";
      case PACKAGE -> "module";
      default -> name.kind().name().toLowerCase(Locale.ROOT);
    };
  }
}
