package conslab.elisp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import conslab.testing.Lisp;
import java.util.Collection;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** The functions on lists as sets agree with Java's sets, under each way of giving the test. */
final class SetLawsTest {
  /**
   * How to write an element, and the keywords under which two with the same number are the same.
   */
  private static final String[][] STYLES = {
    {"%d", ""}, {"\"%d\"", ":test #'equal"}, {"%d", ":test-not #'/="}, {"(%d . x)", ":key #'car"}
  };

  @Property(seed = "1", tries = 120)
  void lawsHold(
      @ForAll @Size(max = 7) Set<@IntRange(max = 9) Integer> a,
      @ForAll @Size(max = 7) Set<@IntRange(max = 9) Integer> b,
      @ForAll @IntRange(max = 3) int style,
      @ForAll boolean destructive) {
    String[] how = STYLES[style];
    String n = destructive ? "n" : "";
    String code =
        """
        (cl-flet ((call (f) (funcall f (copy-sequence '%s) (copy-sequence '%s) %s))
                  (numbers (set) (sort (mapcar (lambda (x) (read (format "%%s" (or (car-safe x) x)))) set) #'<)))
          (list (call #'cl-subsetp) %s))"""
            .formatted(
                list(a, how[0]),
                list(b, how[0]),
                how[1],
                "(numbers (call #'cl-_union)) (numbers (call #'cl-_intersection)) (numbers (call #'cl-_set-difference)) (numbers (call #'cl-_set-exclusive-or))"
                    .replace("_", n));
    String expected =
        String.join(
            " ",
            b.containsAll(a) ? "t" : "nil",
            where(x -> a.contains(x) || b.contains(x)),
            where(x -> a.contains(x) && b.contains(x)),
            where(x -> a.contains(x) && !b.contains(x)),
            where(x -> a.contains(x) != b.contains(x)));
    assertEquals("(" + expected + ")", Lisp.evaluate("elisp", code).summary(), code);
  }

  private static String where(IntPredicate member) {
    return list(IntStream.rangeClosed(0, 9).filter(member).boxed().toList(), "%d");
  }

  private static String list(Collection<Integer> numbers, String element) {
    return numbers.isEmpty()
        ? "nil"
        : numbers.stream().map(element::formatted).collect(Collectors.joining(" ", "(", ")"));
  }
}
