package conslab.commonlisp.structures;

import static conslab.values.Symbols.NIL;

import conslab.commonlisp.expander.Evaluator;
import conslab.values.Symbol;
import conslab.values.Template;

/** The accessors, predicate and copier of a structure with a :TYPE, which are written in Lisp. */
final class SequenceStructures {
  private SequenceStructures() {}

  static void defineFor(Structure structure) {
    if (structure.predicate != NIL) {
      define(
          structure.isList()
              ? "(defun ,0 (object) (dotimes (i ,1 (and (consp object) (eq (car object) ',2)))"
                  + " (if (consp object) (pop object) (return nil))))"
              : "(defun ,0 (object) (and (vectorp object) (< ,1 (length object))"
                  + " (eq (aref object ,1) ',2)))",
          structure.predicate,
          structure.nameIndex,
          structure.name);
    }
    if (structure.copier != NIL) {
      define("(defun ,0 (instance) (copy-seq instance))", structure.copier);
    }
    for (int i = 0; i < structure.slots.size(); i++) {
      Symbol accessor = structure.accessors.get(i);
      if (accessor != NIL && !StructureFunctions.isInherited(structure, accessor)) {
        Object place =
            Template.of(structure.isList() ? "(nth ,0 instance)" : "(aref instance ,0)", i);
        define("(defun ,0 (instance) ,1)", accessor, place);
        define(
            structure.slots.get(i).readOnly()
                ? "(fmakunbound '(setf ,0))"
                : "(defun (setf ,0) (value instance) (setf ,1 value))",
            accessor,
            place);
      }
    }
  }

  private static void define(String template, Object... parts) {
    Evaluator.eval(Template.of(template, parts));
  }
}
