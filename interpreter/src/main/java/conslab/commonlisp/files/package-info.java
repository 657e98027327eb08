/**
 * Pathnames, logical pathnames, files and file streams (CLHS 19 and 20). Every path that a program
 * names passes through {@code FileAccess}, which can confine programs to one folder.
 */
@NullMarked
package conslab.commonlisp.files;

import org.jspecify.annotations.NullMarked;
