/**
 * Rich output and comms for every dialect: the built-ins that make and show HTML, pictures and
 * JSON, and the rule that turns a value into a display. It reaches the notebook only through the
 * host's frontend.
 */
@NullMarked
package conslab.teaching.display;

import org.jspecify.annotations.NullMarked;
