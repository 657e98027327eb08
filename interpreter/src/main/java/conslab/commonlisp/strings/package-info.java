/** Strings (CLHS 16). It uses the values, and the sequences' rules about bounding indices. */
@NullMarked
package conslab.commonlisp.strings;

import org.jspecify.annotations.NullMarked;
