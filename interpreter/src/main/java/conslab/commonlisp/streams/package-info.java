/**
 * Streams (CLHS 21): every kind but file streams, the standard ones on the host's frontend, and
 * Gray streams. The reader, printer and FORMAT are built on {@code LispStream}.
 */
@NullMarked
package conslab.commonlisp.streams;

import org.jspecify.annotations.NullMarked;
