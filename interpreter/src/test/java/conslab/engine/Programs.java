package conslab.engine;

import java.util.Random;

/**
 * Makes random terminating Common Lisp functions of two arguments, rich in what the compiler treats
 * specially.
 */
final class Programs {
  private static final String[] LEAVES =
      "0 1 -1 2 7 100 4611686018427387904 -9223372036854775808 0.5 2.5d0 1d200 1/3 nil 'k '(1_2) *special*"
          .split(" ");
  private static final String[] SHAPES = {
    "(+ E E)",
    "(- E E)",
    "(* E N)",
    "(+ E E E)",
    "(- E)",
    "(1+ E)",
    "(/ E E)",
    "(mod E E)",
    "(floor E E)",
    "(truncate E E)",
    "(min E E)",
    "(abs E)",
    "(logand E E)",
    "(ash E N)",
    "(sqrt E)",
    "(round (* E 0.5))",
    "(floor (/ E 3d0))",
    "(1+ (ceiling E))",
    "(- (truncate E))",
    "(float E)",
    "(float E E)",
    "(sin (* E 1.5))",
    "(log (* E 1d0))",
    "(exp E)",
    "(lognot E)",
    "(logcount E)",
    "(integer-length E)",
    "(ldb (byte 3 N) E)",
    "(if (< E E) E E)",
    "(if (= E E) E E)",
    "(if (<= E E E) E E)",
    "(if (evenp E) E E)",
    "(if (eql E E) E E)",
    "(if (not (consp E)) E E)",
    "(or (and (zerop E) E) E)",
    "(car (cons E E))",
    "(length (list E E))",
    "(aref vector (mod E 4))",
    "(setf (aref vector N) E)",
    "(setq V E)",
    "(incf V E)",
    "(progn E E)",
    "(let ((V E)) E)",
    "(let ((*special* E)) E)",
    "(let ((V N)) (dotimes (i 5 V) (setq V (+ V E))))",
    "(multiple-value-bind (c d) (floor E 3) E)",
    "(values E E)",
    "(block out E)",
    "(return-from out E)",
    "(catch 'tag E)",
    "(throw 'tag E)",
    "(unwind-protect E (push V log))",
    "(funcall (lambda (V) E) E)",
    "(car (mapcar (lambda (V) E) (list E)))",
    "(labels ((again (n V) (if (= n 0) V (again (1- n) E)))) (again 3 E))",
    "(flet ((keyed (&key (V E)) E)) (keyed))",
    "(handler-case E (arithmetic-error () E))"
  };

  private final Random random;

  Programs(long seed) {
    random = new Random(seed);
  }

  String function(String name) {
    return """
        (defun %s (a b)
          (let ((c 1) (d 2.0d0) (vector (vector 1 2 3)) (log nil))
            (list (multiple-value-list (catch 'tag (block out %s))) a b c d vector log)))"""
        .formatted(name, expression(4));
  }

  /** Mostly small integers, so that the compiler guesses; sometimes anything, so that it misses. */
  String argument(boolean tame) {
    return tame ? Integer.toString(1 + random.nextInt(9)) : pick(LEAVES).replace('_', ' ');
  }

  private String expression(int depth) {
    if (depth == 0 || random.nextInt(7) == 0) {
      return random.nextInt(3) == 0 ? argument(random.nextInt(5) > 0) : variable();
    }
    StringBuilder text = new StringBuilder();
    String variable = variable();
    for (char c : pick(SHAPES).toCharArray()) {
      switch (c) {
        case 'E' -> text.append(expression(depth - 1));
        case 'V' -> text.append(variable);
        case 'N' -> text.append(random.nextInt(4));
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private String variable() {
    return pick(new String[] {"a", "b", "c", "d"});
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
