/**
 * Pictures of code as it runs, recorded by an observer of the engine. Recording takes bounded
 * space, and a computation that goes on too long is stopped. Uses {@code pictures.drawing}.
 */
@NullMarked
package conslab.teaching.pictures.running;

import org.jspecify.annotations.NullMarked;
