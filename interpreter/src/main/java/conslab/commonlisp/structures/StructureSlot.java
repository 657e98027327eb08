package conslab.commonlisp.structures;

import static conslab.values.Symbols.NIL;
import static conslab.values.Symbols.T;

import conslab.values.Cons;
import conslab.values.Errors;
import conslab.values.Lists;
import conslab.values.Symbol;
import conslab.values.Symbols;
import org.jspecify.annotations.Nullable;

/**
 * One position in a structure.
 *
 * @param name null for the position of a name or of an offset, which only :TYPE structures have
 * @param initform null if none was given
 */
record StructureSlot(
    @Nullable Symbol name, @Nullable Object initform, Object type, boolean readOnly) {
  static StructureSlot filler(Object form) {
    return new StructureSlot(null, form, T, true);
  }

  /** Reads a slot description; what it leaves out comes from the slot that it overrides, if any. */
  static StructureSlot parse(Object form, Object description, @Nullable StructureSlot inherited) {
    Object[] parts =
        Lists.toArray(description instanceof Cons ? description : Lists.of(description));
    if (!(parts[0] instanceof Symbol name) || (parts.length > 2 && parts.length % 2 != 0)) {
      throw Errors.badSyntax(
          form,
          "The slot ~S should be a name or (name default [:type type] [:read-only t]).",
          description);
    }
    Object type = inherited == null ? T : inherited.type;
    boolean readOnly = inherited != null && inherited.readOnly;
    for (int i = 2; i < parts.length; i += 2) {
      if (parts[i] == Symbols.keyword("type")) {
        type = parts[i + 1];
      } else if (parts[i] == Symbols.keyword("read-only")) {
        readOnly |= parts[i + 1] != NIL;
      } else {
        throw Errors.badSyntax(
            form,
            "The slot ~S has the option ~S, but the options are :TYPE and :READ-ONLY.",
            name,
            parts[i]);
      }
    }
    return new StructureSlot(
        inherited != null ? inherited.name : name,
        parts.length > 1 ? parts[1] : null,
        type,
        readOnly);
  }

  boolean isNamed(Object other) {
    return name != null && other instanceof Symbol symbol && name.name().equals(symbol.name());
  }

  Object initformOrNil() {
    return initform == null ? NIL : initform;
  }
}
