package conslab.commonlisp.sequences;

import static conslab.values.Symbols.NIL;

import conslab.values.LispFunction;
import org.jspecify.annotations.Nullable;

/** Which elements a function such as FIND, FIND-IF or FIND-IF-NOT looks for. */
public abstract class Criterion {
  private static final class Item extends Criterion {
    private final Object item;
    private final Sameness sameness;

    Item(Object item, Sameness sameness) {
      this.item = item;
      this.sameness = sameness;
    }

    @Override
    public boolean accepts(Object element) {
      return sameness.test(item, sameness.keyOf(element));
    }
  }

  private static final class Verdict extends Criterion {
    private final LispFunction predicate;
    private final @Nullable LispFunction key;
    private final boolean wanted;

    Verdict(LispFunction predicate, @Nullable LispFunction key, boolean wanted) {
      this.predicate = predicate;
      this.key = key;
      this.wanted = wanted;
    }

    @Override
    public boolean accepts(Object element) {
      return (predicate.call(Sameness.keyOf(element, key)) != NIL) == wanted;
    }
  }

  private Criterion() {}

  public static Criterion item(
      Object item,
      @Nullable LispFunction test,
      @Nullable LispFunction testNot,
      @Nullable LispFunction key) {
    return new Item(item, Sameness.of(test, testNot, key));
  }

  public static Criterion item(Object item, Sameness sameness) {
    return new Item(item, sameness);
  }

  public static Criterion satisfying(LispFunction predicate, @Nullable LispFunction key) {
    return new Verdict(predicate, key, true);
  }

  public static Criterion failing(LispFunction predicate, @Nullable LispFunction key) {
    return new Verdict(predicate, key, false);
  }

  public abstract boolean accepts(Object element);
}
