/**
 * Arrays (CLHS 15). It uses the values, the sequences, and the types for upgrading element types.
 */
@NullMarked
package conslab.commonlisp.arrays;

import org.jspecify.annotations.NullMarked;
