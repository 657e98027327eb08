/** Racket's own forms: procedures with keywords, structs, match, the for loops and modules. */
@NullMarked
package conslab.racket.syntax;

import org.jspecify.annotations.NullMarked;
