/**
 * The kernel proper: it takes requests from the sockets, has the session answer them, and publishes
 * what the Lisp shows. It uses {@code wire}, {@code spec} and the interpreter's {@code session} and
 * {@code host}.
 */
@NullMarked
package conslab.kernel.handlers;

import org.jspecify.annotations.NullMarked;
