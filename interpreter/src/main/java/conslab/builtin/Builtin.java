package conslab.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a static method as a Lisp function. The method has one parameter for each variable of
 * the lambda list, in order; {@code docs/contributing.md} lists the types that are converted.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** The name in lower case, such as "car", "(setf car)", "j:plot" or, for a helper, "%name". */
  String name();

  /** The lambda list without its parentheses. */
  String args();

  /** One line for Shift-Tab. */
  String doc();
}
