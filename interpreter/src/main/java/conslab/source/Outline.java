package conslab.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The lists and names of text that is still being typed. Unlike a reader it accepts anything,
 * evaluates nothing and interns nothing, so an editor can ask about it at every keystroke.
 */
public final class Outline {
  /** What a node is. */
  public enum Kind {
    LIST,
    NAME,
    STRING,
    CHARACTER,
    COMMENT
  }

  /** A stretch of the text. One that is never closed runs to the end. */
  public static final class Node {
    public final Kind kind;
    public final int start;
    public final @Nullable Node parent;
    public final List<Node> children = new ArrayList<>(0);
    public int end;

    /** Where the quote marks and the like before it begin; the start if it has none. */
    public int prefixStart;

    public boolean closed = true;

    Node(Kind kind, int start, int end, @Nullable Node parent) {
      this.kind = kind;
      this.start = start;
      this.prefixStart = start;
      this.end = end;
      this.parent = parent;
    }

    /** Whether the cursor is between this node's delimiters. */
    public boolean surrounds(int cursor) {
      return start < cursor && (cursor < end || (!closed && cursor == end));
    }
  }

  public final String text;
  public final Node root;
  public final List<Node> comments = new ArrayList<>();

  /** The innermost list that is still open at the end, or else the root. */
  public Node open;

  /** Whether the text ends inside a string or comment, or after a prefix such as a quote. */
  public boolean dangling;

  public boolean closesTooMuch;

  private final boolean commonLisp;
  private final boolean emacs;
  private int position;
  private int pendingPrefix = -1;

  private Outline(String text, String dialect) {
    this.text = text;
    commonLisp = dialect.equals("common-lisp");
    emacs = dialect.equals("elisp");
    root = new Node(Kind.LIST, -1, text.length(), null);
    open = root;
  }

  public static Outline of(String text, String dialect) {
    Outline outline = new Outline(text, dialect);
    while (outline.position < text.length()) {
      outline.scanOne();
    }
    return outline;
  }

  public String textOf(Node node) {
    return text.substring(node.start, node.end);
  }

  /** The name that a list starts with, in lower case and without its package; or else nothing. */
  public String operatorOf(Node list) {
    if (list.children.isEmpty() || list.children.get(0).kind != Kind.NAME) {
      return "";
    }
    String name = textOf(list.children.get(0)).toLowerCase(Locale.ROOT);
    return commonLisp && !name.startsWith(":") ? name.substring(name.lastIndexOf(':') + 1) : name;
  }

  /** The innermost list around the cursor, or else the root. */
  public Node listAt(int cursor) {
    Node list = root;
    for (Node inner = childAround(list, cursor);
        inner != null && inner.kind == Kind.LIST;
        inner = childAround(list, cursor)) {
      list = inner;
    }
    return list;
  }

  /** The name that the cursor is in, or touches. */
  public @Nullable Node nameAt(int cursor) {
    for (Node child : listAt(cursor).children) {
      if (child.kind == Kind.NAME && child.start <= cursor && cursor <= child.end) {
        return child;
      }
    }
    return null;
  }

  /** Whether the cursor is in a string, a character or a comment. */
  public boolean isInProse(int cursor) {
    Node child = childAround(listAt(cursor), cursor);
    return (child != null && child.kind != Kind.NAME)
        || comments.stream().anyMatch(comment -> comment.surrounds(cursor));
  }

  private static @Nullable Node childAround(Node list, int cursor) {
    for (Node child : list.children) {
      if (child.surrounds(cursor)) {
        return child;
      }
    }
    return null;
  }

  private void scanOne() {
    char c = text.charAt(position);
    if (Character.isWhitespace(c)) {
      position++;
    } else if (c == ';') {
      scanLineComment();
    } else if (!emacs && text.startsWith("#|", position)) {
      scanBlockComment();
    } else if (opens(c)) {
      open = add(Kind.LIST, text.length());
      open.closed = false;
      position++;
    } else if (closes(c)) {
      closeList();
    } else if (c == '"') {
      scanString();
    } else if (emacs ? c == '?' : text.startsWith("#\\", position)) {
      scanName(Kind.CHARACTER, afterCharacterPrefix());
    } else if (!scanPrefix(c)) {
      scanName(Kind.NAME, position);
    }
  }

  private boolean opens(char c) {
    return c == '(' || (!commonLisp && c == '[');
  }

  private boolean closes(char c) {
    return c == ')' || (!commonLisp && c == ']');
  }

  private void closeList() {
    position++;
    dangling = false;
    pendingPrefix = -1;
    if (open.parent == null) {
      closesTooMuch = true;
    } else {
      open.end = position;
      open.closed = true;
      open = open.parent;
    }
  }

  private void scanLineComment() {
    int newline = text.indexOf('\n', position);
    addComment(newline < 0 ? text.length() : newline, false);
  }

  private void scanBlockComment() {
    int depth = 0;
    int at = position;
    do {
      int change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0 && at < text.length());
    dangling |= depth > 0;
    addComment(at, depth == 0);
  }

  private void addComment(int end, boolean closed) {
    Node comment = new Node(Kind.COMMENT, position, end, open);
    comment.closed = closed;
    comments.add(comment);
    position = end;
  }

  private void scanString() {
    int at = position + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    finish(add(Kind.STRING, Math.min(at + 1, text.length())), at < text.length());
  }

  /** Skips a quote mark or the like, which needs something after it. */
  private boolean scanPrefix(char c) {
    char next = position + 1 < text.length() ? text.charAt(position + 1) : ' ';
    boolean twoCharacters = (c == ',' && next == '@') || (c == '#' && "'`,.;(".indexOf(next) >= 0);
    if (!twoCharacters && c != '\'' && c != '`' && c != ',') {
      return false;
    }
    pendingPrefix = pendingPrefix < 0 ? position : pendingPrefix;
    position += twoCharacters && next != '(' ? 2 : 1;
    dangling = true;
    return true;
  }

  /** The first character after the prefix belongs to the literal, whatever it is. */
  private int afterCharacterPrefix() {
    return position + (emacs && !text.startsWith("?\\", position) ? 2 : 3);
  }

  private void scanName(Kind kind, int from) {
    int at = from;
    boolean barred = false;
    while (at < text.length() && (barred || !endsName(text.charAt(at)))) {
      barred ^= !emacs && text.charAt(at) == '|';
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    Node name = add(kind, Math.min(at, text.length()));
    finish(name, !barred && at <= text.length());
    dangling |= text.startsWith("#+", name.start) || text.startsWith("#-", name.start);
  }

  private boolean endsName(char c) {
    boolean quotes = (c == '\'' && (commonLisp || emacs)) || c == '`' || c == ',' || c == '"';
    return quotes || c == ';' || opens(c) || closes(c) || Character.isWhitespace(c);
  }

  private Node add(Kind kind, int end) {
    Node node = new Node(kind, position, end, open);
    node.prefixStart = pendingPrefix < 0 ? position : pendingPrefix;
    pendingPrefix = -1;
    open.children.add(node);
    dangling = false;
    return node;
  }

  private void finish(Node node, boolean closed) {
    node.closed = closed;
    dangling = !closed;
    position = node.end;
  }
}
