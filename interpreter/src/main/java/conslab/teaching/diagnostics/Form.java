package conslab.teaching.diagnostics;

import conslab.dialect.Dialects;
import conslab.source.Outline;
import conslab.source.Source;
import conslab.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A list or atom as it was typed. Hints reason about text, because text has positions and
 * indentation, and exists even when it cannot be read. Asking for a part that is not there gives an
 * absent form, which has no text, parts or name.
 */
final class Form {
  private static final int LONGEST_QUOTED = 36;

  private static final Form ABSENT = new Form(new Source("", ""), null);

  /** The notes on a cell ask about the same text many times. */
  private static Form lastRoot = ABSENT;

  private final Source source;
  private final Outline.@Nullable Node node;

  private Form(Source source, Outline.@Nullable Node node) {
    this.source = source;
    this.node = node;
  }

  /** The whole text, as a list of its top-level forms. */
  static Form rootOf(Source source) {
    if (lastRoot.source != source) {
      lastRoot = parse(source);
    }
    return lastRoot;
  }

  /** The first form of a short text that is no part of a program. */
  static Form of(String text) {
    return parse(new Source("", text)).get(0);
  }

  private static Form parse(Source source) {
    return new Form(source, Outline.of(source.text(), Dialects.current().name()).root);
  }

  static Form absent() {
    return ABSENT;
  }

  static Form at(@Nullable Span span) {
    return span == null ? absent() : rootOf(span.source()).find(span);
  }

  /** The innermost form around a span. This one's text is parsed again only if it is elsewhere. */
  Form find(@Nullable Span span) {
    if (span == null || node == null || span.source() != source) {
      return at(span);
    }
    Outline.Node found = Objects.requireNonNull(root().node);
    for (int i = 0; i < found.children.size(); i++) {
      Outline.Node child = found.children.get(i);
      if (child.prefixStart <= span.start() && span.end() <= child.end) {
        found = child;
        i = -1;
      }
    }
    return new Form(source, found.parent == null ? null : found);
  }

  boolean exists() {
    return node != null;
  }

  boolean is(Form other) {
    return node != null && node == other.node;
  }

  boolean isRoot() {
    return node != null && node.parent == null;
  }

  boolean isTopLevel() {
    return parent().isRoot();
  }

  boolean isClosed() {
    return node == null || node.closed;
  }

  /** A list, with or without a prefix. */
  boolean hasParentheses() {
    return node != null && node.kind == Outline.Kind.LIST && !isRoot();
  }

  /** A list without a prefix. */
  boolean isList() {
    return hasParentheses() && prefix().isEmpty();
  }

  boolean isString() {
    return node != null && node.kind == Outline.Kind.STRING;
  }

  boolean isNumber() {
    String text = bare();
    int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    return text.length() > first
        && Character.isDigit(text.charAt(first))
        && Character.isDigit(text.charAt(text.length() - 1))
        && text.chars().skip(first).allMatch(c -> Character.isDigit(c) || "./ed".indexOf(c) >= 0);
  }

  /** An atom that stands for itself. */
  boolean isLiteral() {
    return prefix().isEmpty()
        && (isString() || isNumber() || bare().startsWith("#") || bare().startsWith(":"));
  }

  /** A symbol without a prefix. */
  boolean isName() {
    return !name().isEmpty() && prefix().isEmpty() && !isLiteral();
  }

  boolean isQuoted() {
    return prefix().startsWith("'");
  }

  /** A token's text without its prefix or package, in the usual case; otherwise empty. */
  String name() {
    if (node == null || node.kind != Outline.Kind.NAME) {
      return "";
    }
    String name = Vocabulary.typed(bare());
    boolean qualified = Vocabulary.has("words", "packages") && name.indexOf(':') > 0;
    return qualified ? name.substring(name.lastIndexOf(':') + 1) : name;
  }

  /** The name that a list starts with, or else nothing. */
  String operator() {
    return hasParentheses() && get(0).isName() ? get(0).name() : "";
  }

  String prefix() {
    return node == null || isRoot() ? "" : source.text().substring(node.prefixStart, node.start);
  }

  /** The text without its prefix. */
  String bare() {
    return node == null || isRoot() ? "" : source.text().substring(node.start, node.end);
  }

  String text() {
    return prefix() + bare();
  }

  int size() {
    return node == null ? 0 : node.children.size();
  }

  Form get(int index) {
    boolean present = node != null && index >= 0 && index < node.children.size();
    return new Form(source, present ? Objects.requireNonNull(node).children.get(index) : null);
  }

  Form last() {
    return get(size() - 1);
  }

  /** The elements from an index on. */
  List<Form> from(int first) {
    List<Form> parts = new ArrayList<>();
    for (int i = first; i < size(); i++) {
      parts.add(get(i));
    }
    return parts;
  }

  /** The elements from an index on, as they would be quoted in a hint. */
  String textFrom(int first) {
    String text = from(first).stream().map(Form::toString).collect(Collectors.joining(" "));
    return text.length() > 2 * LONGEST_QUOTED ? get(first) + " ..." : text;
  }

  /** This form and everything in it, in the order of the text. */
  List<Form> all() {
    List<Form> all = new ArrayList<>();
    Deque<Form> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Form next = waiting.pop();
      all.add(next);
      for (int i = next.size() - 1; i >= 0; i--) {
        waiting.push(next.get(i));
      }
    }
    return all;
  }

  /** The first use of a name in this form. */
  Form mention(String name) {
    for (Form form : all()) {
      if (!name.isEmpty() && form.name().equals(name)) {
        return form;
      }
    }
    return get(-1);
  }

  Form parent() {
    return new Form(source, node == null ? null : node.parent);
  }

  /** The lists around this form, innermost first. */
  List<Form> ancestors() {
    List<Form> lists = new ArrayList<>();
    for (Form list = parent(); list.hasParentheses(); list = list.parent()) {
      lists.add(list);
    }
    return lists;
  }

  /** The top-level form that this is, or is in. */
  Form top() {
    List<Form> lists = ancestors();
    return lists.isEmpty() ? this : lists.get(lists.size() - 1);
  }

  Form root() {
    return isRoot() ? this : top().parent();
  }

  int index() {
    return node == null || node.parent == null
        ? -1
        : Collections.binarySearch(
            node.parent.children, node, Comparator.comparingInt(part -> part.start));
  }

  Form previous() {
    return parent().get(index() - 1);
  }

  Form next() {
    return parent().get(index() + 1);
  }

  boolean contains(Form other) {
    return exists() && other.exists() && span().contains(other.span());
  }

  int start() {
    return node == null ? 0 : node.prefixStart;
  }

  int end() {
    return node == null ? 0 : node.end;
  }

  Span span() {
    return new Span(source, start(), end());
  }

  Span opener() {
    int at = start() + prefix().length();
    return new Span(source, at, at + 1);
  }

  /** The last character. */
  Span closer() {
    return new Span(source, source.text().offsetByCodePoints(end(), -1), end());
  }

  /** The form as a hint quotes it: whole if it is short, else just its operator. */
  @Override
  public String toString() {
    String text = text();
    if (!hasParentheses() || (text.length() <= LONGEST_QUOTED && !text.contains("\n"))) {
      return text;
    }
    return prefix() + "(" + (operator().isEmpty() ? "" : get(0) + " ") + "...)";
  }
}
