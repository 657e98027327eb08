/**
 * The debugger of every dialect: breakpoints, stepping, and the inspection of a paused program. It
 * watches through the engine's observer, asks the dialect through {@code DebugSupport}, and reports
 * to a {@code DebugClient}; it knows no protocol.
 */
@NullMarked
package conslab.teaching.debugger;

import org.jspecify.annotations.NullMarked;
