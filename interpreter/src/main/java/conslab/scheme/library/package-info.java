/**
 * The standard procedures that call no other procedure, a file for each kind of data. Those that
 * do, and those shared with Common Lisp, are in the resources {@code conslab/scheme/*.scm}.
 */
@NullMarked
package conslab.scheme.library;

import org.jspecify.annotations.NullMarked;
