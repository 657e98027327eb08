/**
 * The part of Racket that courses and forums use. It is built on Scheme's expander and library, and
 * adds Racket's own forms, data, printing and wording of errors.
 */
@NullMarked
package conslab.racket;

import org.jspecify.annotations.NullMarked;
