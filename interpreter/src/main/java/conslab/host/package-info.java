/**
 * What a Lisp needs from the program that hosts it: somewhere to send text and pictures, a way to
 * ask for input, and the text of source files. This is the lowest layer and uses only the JDK.
 */
@NullMarked
package conslab.host;

import org.jspecify.annotations.NullMarked;
