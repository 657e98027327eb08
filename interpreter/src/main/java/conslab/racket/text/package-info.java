/** Racket's way of reading and printing data, and its procedures on text. */
@NullMarked
package conslab.racket.text;

import org.jspecify.annotations.NullMarked;
