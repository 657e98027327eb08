/** Racket's own values: structs, hash tables, sets, regular expressions and keyword procedures. */
@NullMarked
package conslab.racket.data;

import org.jspecify.annotations.NullMarked;
