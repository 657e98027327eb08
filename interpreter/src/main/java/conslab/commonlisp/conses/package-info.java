/**
 * Conses (CLHS 14): lists, trees, sets, and association and property lists. It uses the values, and
 * the sequences' treatment of :TEST and :KEY.
 */
@NullMarked
package conslab.commonlisp.conses;

import org.jspecify.annotations.NullMarked;
