package conslab.session;

import conslab.source.Outline;
import conslab.source.Outline.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The names that a cell introduces, which the Lisp cannot know before the cell has run: the local
 * ones in scope at the cursor, innermost first, and then those of its top-level definitions.
 */
final class CellNames {
  private static final int DEEPEST_PATTERN = 8;
  private static final Set<String> LOOP_BINDERS = Set.of("for", "as", "with", "into");

  private final Outline outline;
  private final int cursor;
  private final Map<String, String> kinds = new LinkedHashMap<>();

  private CellNames(Outline outline, int cursor) {
    this.outline = outline;
    this.cursor = cursor;
  }

  /** The kind of each local name, by its spelling. */
  static Map<String, String> local(Outline outline, int cursor) {
    CellNames names = new CellNames(outline, cursor);
    for (Node form = outline.listAt(cursor); form.parent != null; form = form.parent) {
      if (form.children.size() > 1) {
        names.addBoundBy(form);
      }
    }
    return names.kinds;
  }

  /** The same for the names that the cell defines. */
  static Map<String, String> defined(Outline outline, int cursor) {
    CellNames names = new CellNames(outline, cursor);
    for (Node form : outline.root.children) {
      String operator = outline.operatorOf(form);
      if (operator.startsWith("def") && form.children.size() > 1) {
        Node name = form.children.get(1);
        names.addFirst(
            name,
            operator.equals("define") && name.kind == Outline.Kind.NAME
                ? "variable"
                : kindDefinedBy(operator));
      }
    }
    return names.kinds;
  }

  private static String kindDefinedBy(String operator) {
    return switch (operator) {
      case "defvar", "defparameter", "defconstant", "defconst" -> "variable";
      case "defmacro", "define-syntax", "define-syntax-rule" -> "macro";
      case "defclass", "defstruct", "deftype", "define-condition" -> "class";
      default -> "function";
    };
  }

  private void addBoundBy(Node form) {
    Node second = form.children.get(1);
    String operator = outline.operatorOf(form);
    switch (operator) {
      case "let",
          "let*",
          "letrec",
          "letrec*",
          "do",
          "do*",
          "prog",
          "prog*",
          "symbol-macrolet",
          "when-let",
          "if-let",
          "for",
          "for*",
          "for/list",
          "lambda",
          "λ",
          "multiple-value-bind",
          "with-slots",
          "with-accessors",
          "define" -> {
        if (second.kind == Outline.Kind.NAME
            && operator.equals("let")
            && form.children.size() > 2) {
          add(second, "function"); // a named let
          addEachFirst(form.children.get(2));
        } else {
          addEachFirst(second);
        }
      }
      case "destructuring-bind" -> addPattern(second, 0);
      case "flet", "labels", "macrolet", "cl-flet", "cl-labels" -> addLocalFunctions(second);
      case "defun", "defmacro", "defmethod", "cl-defun" -> addParameters(form, 2);
      case "handler-case", "restart-case" ->
          form.children.stream()
              .skip(2)
              .filter(clause -> clause.surrounds(cursor))
              .forEach(clause -> addParameters(clause, 1));
      case "loop", "cl-loop" -> addLoopVariables(form.children);
      default -> {
        if (second.kind == Outline.Kind.LIST
            && (operator.equals("dolist")
                || operator.equals("dotimes")
                || operator.startsWith("do-")
                || operator.startsWith("with-"))) {
          addFirst(second, "variable");
        }
      }
    }
  }

  private void addLocalFunctions(Node definitions) {
    for (Node definition : definitions.children) {
      if (definition.surrounds(cursor)) {
        addParameters(definition, 1);
      }
      addFirst(definition, "function");
    }
  }

  /** The lambda list is the first list from an index on, since a method may have qualifiers. */
  private void addParameters(Node form, int from) {
    form.children.stream()
        .skip(from)
        .filter(child -> child.kind == Outline.Kind.LIST)
        .findFirst()
        .ifPresent(this::addEachFirst);
  }

  private void addLoopVariables(List<Node> clauses) {
    for (int i = 1; i + 1 < clauses.size(); i++) {
      String word = clauses.get(i).kind == Outline.Kind.NAME ? outline.textOf(clauses.get(i)) : "";
      if (LOOP_BINDERS.contains(word.replace(":", "").toLowerCase(Locale.ROOT))) {
        addPattern(clauses.get(i + 1), 0);
      }
    }
  }

  private void addPattern(Node pattern, int depth) {
    add(pattern, "variable");
    if (depth < DEEPEST_PATTERN) {
      pattern.children.forEach(part -> addPattern(part, depth + 1));
    }
  }

  private void addEachFirst(Node bindings) {
    bindings.children.forEach(binding -> addFirst(binding, "variable"));
  }

  /** A binding is a name, or a list that starts with one. */
  private void addFirst(Node binding, String kind) {
    add(binding.children.isEmpty() ? binding : binding.children.get(0), kind);
  }

  private void add(Node name, String kind) {
    boolean beingTyped = name.start <= cursor && cursor <= name.end;
    if (name.kind == Outline.Kind.NAME
        && !beingTyped
        && "&:.#".indexOf(outline.text.charAt(name.start)) < 0) {
      kinds.putIfAbsent(outline.textOf(name), kind);
    }
  }
}
