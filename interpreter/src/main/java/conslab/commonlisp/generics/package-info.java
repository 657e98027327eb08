/**
 * Generic functions, methods and their combination (CLHS 7.6). The applicable methods are combined
 * once into an ordinary function, which a cache keyed on the arguments' layouts finds again. Uses
 * the classes of {@code commonlisp.objects}.
 */
@NullMarked
package conslab.commonlisp.generics;

import org.jspecify.annotations.NullMarked;
