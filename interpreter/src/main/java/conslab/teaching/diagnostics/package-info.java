/**
 * What a user reads when a cell fails: the condition, the place in the text, and the calls that led
 * there. It works on values and spans, and prints through the current dialect.
 */
@NullMarked
package conslab.teaching.diagnostics;

import org.jspecify.annotations.NullMarked;
