/**
 * What ASDF and Quicklisp need from Java: finding systems on disk, downloading them and loading
 * their files. ASDF, UIOP and the Quicklisp client themselves are Lisp resources of this package,
 * loaded when first named. It may use every chapter of the dialect.
 */
@NullMarked
package conslab.commonlisp.libraries;

import org.jspecify.annotations.NullMarked;
