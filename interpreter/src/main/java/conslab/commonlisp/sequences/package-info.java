/**
 * Sequences (CLHS 17): the operations that lists and vectors share. It uses the values, the arrays,
 * and the types for result types.
 */
@NullMarked
package conslab.commonlisp.sequences;

import org.jspecify.annotations.NullMarked;
