/**
 * Emacs Lisp without the editor: its own syntax and library in front of Common Lisp's expander and
 * conditions. Uses Common Lisp and everything under it.
 */
@NullMarked
package conslab.elisp;

import org.jspecify.annotations.NullMarked;
