package conslab.commonlisp.types;

import conslab.commonlisp.objects.Classes;
import conslab.values.Cons;
import conslab.values.numbers.Complex;
import conslab.values.tables.Equality;
import java.util.List;

/**
 * Decides SUBTYPEP. Two types divide all objects into finitely many groups whose members they treat
 * alike, so it is enough to try one example from each group. The answer is exact unless SATISFIES
 * or an undefined type decides it.
 */
final class Subtypes {
  /** The truth values of three-valued logic, in ascending order. */
  enum Answer {
    NO,
    UNKNOWN,
    YES;

    static Answer of(boolean condition) {
      return condition ? YES : NO;
    }

    Answer not() {
      return this == UNKNOWN ? this : of(this == NO);
    }

    Answer and(Answer other) {
      return compareTo(other) <= 0 ? this : other;
    }

    Answer or(Answer other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private static final int MOST_ASSUMPTIONS = 6;

  private Subtypes() {}

  static Answer relate(Type sub, Type sup) {
    if (sub == sup || sub == TypeParser.NOTHING || sup == TypeParser.EVERYTHING) {
      return Answer.YES;
    }
    if (sub instanceof Type.OfClass a && sup instanceof Type.OfClass b) {
      return Answer.of(a.type().isSubclassOf(b.type()));
    }
    if (sub instanceof Type.SmallIntegers a && sup instanceof Type.SmallIntegers b) {
      return Answer.of(
          a.least() > a.greatest() || (b.least() <= a.least() && a.greatest() <= b.greatest()));
    }
    Type difference = new Type.All(List.of(sub, new Type.Not(sup)));
    Examples examples = new Examples(List.of(difference));
    Answer empty = Answer.YES;
    for (Object example : examples.all()) {
      Answer inside = test(difference, example, List.of(), 0);
      if (inside == Answer.YES) {
        return Answer.NO;
      }
      if (inside == Answer.UNKNOWN && isPossible(difference, example, examples.opaque())) {
        empty = Answer.UNKNOWN;
      }
    }
    return empty;
  }

  /** Whether the example is of the type, if bit N says whether it is of the Nth opaque type. */
  static Answer test(Type type, Object example, List<Object> opaque, int bits) {
    if (type instanceof Type.All all) {
      Answer answer = Answer.YES;
      for (int i = 0; answer != Answer.NO && i < all.parts().size(); i++) {
        answer = answer.and(test(all.parts().get(i), example, opaque, bits));
      }
      return answer;
    }
    if (type instanceof Type.Any any) {
      Answer answer = Answer.NO;
      for (int i = 0; answer != Answer.YES && i < any.parts().size(); i++) {
        answer = answer.or(test(any.parts().get(i), example, opaque, bits));
      }
      return answer;
    }
    if (type instanceof Type.Not not) {
      return test(not.part(), example, opaque, bits).not();
    }
    if (type instanceof Type.Opaque unknown) {
      return assumed(unknown.specifier(), opaque, bits);
    }
    if (type instanceof Type.Signed signed) {
      return Answer.of(Classes.of(example).isSubclassOf(Classes.standard("function")))
          .and(assumed(signed.specifier(), opaque, bits));
    }
    if (type instanceof Type.Pair pair && example instanceof Cons cell) {
      return testParts(pair.car(), cell.car, pair.cdr(), cell.cdr);
    }
    if (type instanceof Type.ComplexOf complex && example instanceof Complex z) {
      return testParts(complex.part(), z.real(), complex.part(), z.imaginary());
    }
    return Answer.of(type.matches(example));
  }

  static int indexOf(Object specifier, List<Object> specifiers) {
    for (int i = 0; i < specifiers.size(); i++) {
      if (Equality.equal(specifier, specifiers.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private static Answer testParts(Type first, Object a, Type second, Object b) {
    return test(first, a, List.of(), 0).and(test(second, b, List.of(), 0));
  }

  private static Answer assumed(Object specifier, List<Object> opaque, int bits) {
    int index = indexOf(specifier, opaque);
    return index < 0 ? Answer.UNKNOWN : Answer.of((bits >> index & 1) != 0);
  }

  private static boolean isPossible(Type type, Object example, List<Object> opaque) {
    boolean possible = opaque.size() > MOST_ASSUMPTIONS;
    for (int bits = 0; !possible && bits < 1 << opaque.size(); bits++) {
      possible = test(type, example, opaque, bits) != Answer.NO;
    }
    return possible;
  }
}
