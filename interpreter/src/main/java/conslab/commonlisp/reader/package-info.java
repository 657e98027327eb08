/**
 * The reader (CLHS 2 and 23): readtables, the standard syntax and backquote. It reads from any
 * stream, and records positions when the stream is a cell's or a file's source text.
 */
@NullMarked
package conslab.commonlisp.reader;

import org.jspecify.annotations.NullMarked;
