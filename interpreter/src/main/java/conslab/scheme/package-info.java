/**
 * Scheme: R7RS-small with the extensions that textbooks assume, and the base that Racket is built
 * on. It may use the engine and the teaching tools, and reaches Common Lisp's built-ins only by
 * their declared names.
 */
@NullMarked
package conslab.scheme;

import org.jspecify.annotations.NullMarked;
