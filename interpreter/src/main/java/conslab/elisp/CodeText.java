package conslab.elisp;

import conslab.dialect.CodeLayout;
import conslab.values.Symbol;
import java.util.List;

/** A form indented as Emacs would. */
final class CodeText extends CodeLayout {
  CodeText(int width) {
    super(width);
  }

  @Override
  protected int leading(List<Object> parts) {
    return switch (parts.size() > 2 && parts.get(0) instanceof Symbol head ? Names.of(head) : "") {
      case "defun", "defmacro", "cl-defun", "condition-case" -> 2;
      case "let",
          "let*",
          "lambda",
          "when",
          "unless",
          "while",
          "dolist",
          "dotimes",
          "cl-block",
          "pcase" ->
          1;
      default -> 0;
    };
  }
}
