package conslab.values;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets built-ins take a parameter of this class: any other argument is a type error that names the
 * Lisp type. A class with a public static method {@code designated(Object)} converts with that.
 */
@Retention(RetentionPolicy.CLASS)
@Target(java.lang.annotation.ElementType.TYPE)
public @interface LispType {
  /** The type's name, as {@link Symbols#named} reads it. */
  String value();
}
