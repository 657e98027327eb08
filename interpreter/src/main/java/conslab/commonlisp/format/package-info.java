/**
 * FORMAT and FORMATTER (CLHS 22.3). A control string is parsed once into a tree of directives,
 * which is then run against the printer and any stream.
 */
@NullMarked
package conslab.commonlisp.format;

import org.jspecify.annotations.NullMarked;
