/**
 * Runs the IR of any dialect. {@link conslab.engine.Engine} is the way in; the packages below it
 * lower, interpret and compile. Uses the IR, the values and the built-in declarations.
 */
@NullMarked
package conslab.engine;

import org.jspecify.annotations.NullMarked;
