package conslab.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a special variable or a constant; the static method makes its first value on demand. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Global {
  String name();

  /** One line for Shift-Tab. */
  String doc();

  boolean constant() default false;
}
