/**
 * The checks of homework: of values, errors and output, and of how a function is written. They
 * compare in Java and end the cell themselves, so no definition or handler can change a verdict.
 * Uses the engine's closures, the IR and the dialect's printer.
 */
@NullMarked
package conslab.teaching.checks;

import org.jspecify.annotations.NullMarked;
