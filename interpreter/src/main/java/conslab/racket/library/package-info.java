/**
 * Racket's procedures that must be Java or are hot. The rest of its library is in the resources
 * {@code conslab/racket/*.rkt}.
 */
@NullMarked
package conslab.racket.library;

import org.jspecify.annotations.NullMarked;
