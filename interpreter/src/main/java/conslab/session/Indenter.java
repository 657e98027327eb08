package conslab.session;

import conslab.source.Outline;
import conslab.source.Outline.Node;
import java.util.List;
import java.util.Set;

/** Says whether text is whole, and if not, where its next line should start. */
final class Indenter {
  private static final Set<String> WITH_BODY =
      Set.of(
          "lambda",
          "let",
          "let*",
          "letrec",
          "letrec*",
          "let-values",
          "flet",
          "labels",
          "macrolet",
          "when",
          "unless",
          "progn",
          "prog1",
          "begin",
          "block",
          "catch",
          "do",
          "do*",
          "dolist",
          "dotimes",
          "while",
          "case",
          "ecase",
          "typecase",
          "etypecase",
          "match",
          "destructuring-bind",
          "multiple-value-bind",
          "handler-case",
          "handler-bind",
          "restart-case",
          "unwind-protect",
          "syntax-rules",
          "for");

  private Indenter() {}

  static Readiness readiness(Outline outline) {
    if (outline.closesTooMuch) {
      return new Readiness(Readiness.State.INVALID, "");
    }
    if (outline.open == outline.root) {
      return new Readiness(
          outline.dangling ? Readiness.State.INCOMPLETE : Readiness.State.COMPLETE, "");
    }
    List<Node> elements = outline.open.children;
    // Spaces added inside a string would become part of it.
    boolean inString = !elements.isEmpty() && !elements.get(elements.size() - 1).closed;
    return new Readiness(
        Readiness.State.INCOMPLETE, " ".repeat(inString ? 0 : indentation(outline)));
  }

  private static int indentation(Outline outline) {
    Node list = outline.open;
    String operator = outline.operatorOf(list);
    if (WITH_BODY.contains(operator)
        || operator.startsWith("def")
        || operator.startsWith("with-")) {
      return column(outline, list) + 2;
    }
    if (!operator.isEmpty() && list.children.size() > 1) {
      int firstArgument = list.children.get(0).end;
      while (outline.text.charAt(firstArgument) == ' ') {
        firstArgument++;
      }
      if (!Character.isWhitespace(outline.text.charAt(firstArgument))) {
        return column(outline, list) + firstArgument - list.start;
      }
    }
    return column(outline, list) + 1;
  }

  private static int column(Outline outline, Node node) {
    return node.start - (outline.text.lastIndexOf('\n', node.start) + 1);
  }
}
