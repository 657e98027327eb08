package conslab.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a static method as a function from forms to forms. The method has one parameter for each
 * variable of the lambda list, nested patterns included, in the order written. A {@code &rest} or
 * {@code &body} variable gets the Lisp list.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Macro {
  String name();

  /** The macro lambda list without its parentheses. */
  String args();

  /** One line for Shift-Tab. */
  String doc();

  Role role() default Role.MACRO;
}
