/**
 * Turns Common Lisp forms into the IR: lexical environments, macroexpansion, lambda lists and the
 * special operators (CLHS 3). Library macros use its environments and its parser of bodies.
 */
@NullMarked
package conslab.commonlisp.expander;

import org.jspecify.annotations.NullMarked;
