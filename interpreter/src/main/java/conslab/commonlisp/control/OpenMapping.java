package conslab.commonlisp.control;

import conslab.builtin.Macro;
import conslab.builtin.Role;
import conslab.values.Lists;
import conslab.values.Symbols;
import conslab.values.Template;

/**
 * Writes out the loop of a mapping function whose function argument is in plain sight. The call
 * then has a site of its own for the JIT to inline at, and an early exit crosses no Java frame. On
 * meeting anything but a list, the loop passes it to the real function, which signals the error.
 */
final class OpenMapping {
  private OpenMapping() {}

  @Macro(
      role = Role.COMPILER_MACRO,
      name = "mapc",
      args = "&whole form function list",
      doc = "Loops in line.")
  static Object mapc(Object form, Object function, Object list) {
    return open(
        form,
        function,
        list,
        """
        (let* ((#:function ,0) (#:list ,1) (#:rest #:list))
          (tagbody
            #:next
            (when (consp #:rest)
              (funcall #:function (car #:rest))
              (setq #:rest (cdr #:rest))
              (go #:next)))
          (if #:rest (locally (declare (notinline mapc)) (mapc #:function #:rest)))
          #:list)""");
  }

  @Macro(
      role = Role.COMPILER_MACRO,
      name = "mapcar",
      args = "&whole form function list",
      doc = "Loops in line.")
  static Object mapcar(Object form, Object function, Object list) {
    return open(
        form,
        function,
        list,
        """
        (let* ((#:function ,0) (#:rest ,1) (#:head nil) (#:last nil))
          (tagbody
            #:next
            (when (consp #:rest)
              (let ((#:cell (list (funcall #:function (car #:rest)))))
                (if #:last (rplacd #:last #:cell) (setq #:head #:cell))
                (setq #:last #:cell #:rest (cdr #:rest)))
              (go #:next)))
          (if #:rest (locally (declare (notinline mapcar)) (mapcar #:function #:rest)))
          #:head)""");
  }

  private static Object open(Object form, Object function, Object list, String loop) {
    boolean visible =
        Lists.startsWith(function, Symbols.FUNCTION) || Lists.startsWith(function, Symbols.LAMBDA);
    return visible ? Template.of(loop, function, list) : form;
  }
}
