/**
 * The part of the package JUPYTER that needs Common Lisp's own classes, generic functions and
 * streams. What all dialects share is in {@code conslab.teaching.display}, on which this builds.
 */
@NullMarked
package conslab.commonlisp.jupyter;

import org.jspecify.annotations.NullMarked;
