/**
 * Numbers (CLHS 12): Common Lisp's names for the operations of {@code conslab.values.numbers}. It
 * uses the values, and the sequences' rules about bounding indices.
 */
@NullMarked
package conslab.commonlisp.numbers;

import org.jspecify.annotations.NullMarked;
