/**
 * Closures, and the first tier: an interpreter that starts at once and records what it sees for the
 * compiler. It can take over a frame at any instruction, which also serves continuations and the
 * debugger. Uses {@code conslab.engine.flow} and what that uses.
 */
@NullMarked
package conslab.engine.run;

import org.jspecify.annotations.NullMarked;
