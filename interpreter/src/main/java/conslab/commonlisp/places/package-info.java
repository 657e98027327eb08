/** Generalized references (CLHS 5.1): setf expansions and the macros built on them. */
@NullMarked
package conslab.commonlisp.places;

import org.jspecify.annotations.NullMarked;
