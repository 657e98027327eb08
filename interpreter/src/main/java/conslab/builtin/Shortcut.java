package conslab.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares what a {@link Builtin} of the same file does when it gets exactly as many arguments as
 * this method has parameters, at most four. It spares a common call its array.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Shortcut {
  /** The built-in's name. */
  String value();
}
