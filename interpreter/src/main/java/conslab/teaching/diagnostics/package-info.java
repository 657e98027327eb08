/**
 * What a user reads when a cell fails or holds a silent mistake: the condition, the place in the
 * text, a hint, and the calls that led there. It works on program text, values and the IR, and
 * knows a dialect only through its vocabulary file and {@code conslab.dialect}.
 */
@NullMarked
package conslab.teaching.diagnostics;

import org.jspecify.annotations.NullMarked;
