/** Hash tables (CLHS 18), with EQUAL and EQUALP. It uses {@code conslab.values} and its tables. */
@NullMarked
package conslab.commonlisp.hashtables;

import org.jspecify.annotations.NullMarked;
