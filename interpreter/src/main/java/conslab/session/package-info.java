/**
 * The way to use a Lisp from Java: a {@link conslab.session.Session} evaluates cells and answers an
 * editor's questions about them. It may use every other package of the interpreter, and none of
 * them uses it.
 */
@NullMarked
package conslab.session;

import org.jspecify.annotations.NullMarked;
