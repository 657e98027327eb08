/**
 * Types (CLHS 4). A specifier is parsed into a {@link Type} that tests objects; SUBTYPEP applies
 * two such tests to examples of every kind of object that they can tell apart. Uses the classes of
 * {@code commonlisp.objects}.
 */
@NullMarked
package conslab.commonlisp.types;

import org.jspecify.annotations.NullMarked;
