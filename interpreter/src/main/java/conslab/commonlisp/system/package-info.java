/** System construction (CLHS 24): loading and compiling files, and modules. */
@NullMarked
package conslab.commonlisp.system;

import org.jspecify.annotations.NullMarked;
