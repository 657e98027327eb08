/**
 * Common Lisp: the dialect's entry point, with a package below it for each chapter of the standard.
 * Uses the engine, the teaching layer and everything under them, but no other dialect.
 */
@NullMarked
package conslab.commonlisp;

import org.jspecify.annotations.NullMarked;
