package conslab.commonlisp.types;

import conslab.values.Interrupts;
import conslab.values.numbers.Arithmetic;
import conslab.values.numbers.Complex;
import conslab.values.numbers.Reals;
import conslab.values.numbers.Rounding;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Numbers of every kind at, and between, the bounds that some types mention. */
final class NumberExamples {
  private static final class Ascending implements Comparator<Object> {
    @Override
    public int compare(Object a, Object b) {
      return Reals.compare(a, b);
    }
  }

  private final TreeSet<Object> bounds = new TreeSet<>(new Ascending());
  private boolean complexesDiffer;

  void noteRange(Type type) {
    if (type instanceof Type.SmallIntegers range) {
      noteNumber(range.least());
      noteNumber(range.greatest());
    } else if (type instanceof RealType range) {
      noteBound(range.low());
      noteBound(range.high());
    }
  }

  void noteNumber(Number number) {
    if (number instanceof Complex z) {
      noteComplex();
      noteNumber(z.real());
      noteNumber(z.imaginary());
    } else if (Reals.isFinite(number)) {
      bounds.add(Reals.exact(number));
    }
  }

  void noteComplex() {
    complexesDiffer = true;
  }

  void addTo(List<Object> examples) {
    bounds.add(0L);
    bounds.add(Arithmetic.subtract(bounds.first(), 2L));
    bounds.add(Arithmetic.add(bounds.last(), 2L));
    for (Set<Object> parts : List.of(rationals(), singles(), doubles())) {
      examples.addAll(parts);
      if (complexesDiffer) {
        addComplexes(parts, examples);
      }
    }
  }

  private static void addComplexes(Set<Object> parts, List<Object> examples) {
    for (Object real : parts) {
      for (Object imaginary : parts) {
        examples.add(Arithmetic.complex(real, imaginary));
      }
      Interrupts.poll();
    }
  }

  private void noteBound(RealType.@Nullable Bound bound) {
    if (bound != null) {
      noteNumber(bound.limit());
    }
  }

  private Set<Object> rationals() {
    Set<Object> found = new HashSet<>();
    for (Object bound : bounds) {
      Object floor = Rounding.FLOOR.quotient(bound, 1L);
      Collections.addAll(
          found, bound, Arithmetic.subtract(floor, 1L), floor, Arithmetic.add(floor, 1L));
      Object next = bounds.higher(bound);
      if (next != null) {
        Object near = Arithmetic.add(floor, 1L);
        Object end = Arithmetic.less(near, next) ? near : next;
        found.add(Arithmetic.divide(Arithmetic.add(bound, end), 2L));
      }
    }
    return found;
  }

  private Set<Object> singles() {
    Set<Object> found = new HashSet<>(List.of(-0.0f));
    for (Object bound : bounds) {
      float near = ((Number) bound).floatValue();
      for (float example : new float[] {Math.nextDown(near), near, Math.nextUp(near)}) {
        found.add(example);
      }
    }
    return found;
  }

  private Set<Object> doubles() {
    Set<Object> found = new HashSet<>(List.of(-0.0));
    for (Object bound : bounds) {
      double near = ((Number) bound).doubleValue();
      for (double example : new double[] {Math.nextDown(near), near, Math.nextUp(near)}) {
        found.add(example);
      }
    }
    return found;
  }
}
