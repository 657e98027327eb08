/**
 * DEFSTRUCT (CLHS 8). A structure is a class of {@code commonlisp.objects} or, with :TYPE, a way to
 * use lists or vectors. Accessors are small Java functions; constructors are ordinary DEFUNs.
 */
@NullMarked
package conslab.commonlisp.structures;

import org.jspecify.annotations.NullMarked;
