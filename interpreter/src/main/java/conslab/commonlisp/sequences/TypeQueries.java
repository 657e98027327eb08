package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.values.ElementType;
import conslab.values.Symbols;
import conslab.values.tables.Equality;

/**
 * The questions about types that making a sequence or an array raises, asked by their Lisp names.
 */
public final class TypeQueries {
  private TypeQueries() {}

  public static ElementType upgradedElementType(Object specifier) {
    Object upgraded = Symbols.cl("upgraded-array-element-type").function().call(specifier);
    for (ElementType type : ElementType.values()) {
      if (Equality.equal(type.specifier(), upgraded)) {
        return type;
      }
    }
    return ElementType.ANY;
  }

  static boolean typep(Object object, Object specifier) {
    return Symbols.cl("typep").function().call(object, specifier) != NIL;
  }

  static Object subtypep(Object type, Object supertype) {
    return Symbols.cl("subtypep").function().call(type, supertype);
  }
}
