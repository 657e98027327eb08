/** Ports, and the procedures that open, read and write them (R7RS 6.13). */
@NullMarked
package conslab.scheme.ports;

import org.jspecify.annotations.NullMarked;
