/**
 * The printer and the pretty printer (CLHS 22.1 and 22.2). It writes to any stream, consults the
 * readtable to know what needs escaping, and calls programs' PRINT-OBJECT methods.
 */
@NullMarked
package conslab.commonlisp.printer;

import org.jspecify.annotations.NullMarked;
