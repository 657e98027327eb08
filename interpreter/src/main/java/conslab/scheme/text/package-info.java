/** Data as text: the reader, the printer and {@code format}. Racket extends the first two. */
@NullMarked
package conslab.scheme.text;

import org.jspecify.annotations.NullMarked;
