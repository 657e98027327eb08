/**
 * Continuations, dynamic-wind, parameters and exception handlers, on top of the engine's bare
 * continuations. What must be re-entrant is written in Scheme over the helpers declared here.
 */
@NullMarked
package conslab.scheme.control;

import org.jspecify.annotations.NullMarked;
