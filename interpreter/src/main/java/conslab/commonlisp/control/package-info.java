/**
 * Data and control flow (CLHS 5) but for places, and the simple iteration macros. Uses the
 * expander.
 */
@NullMarked
package conslab.commonlisp.control;

import org.jspecify.annotations.NullMarked;
