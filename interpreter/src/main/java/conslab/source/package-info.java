/**
 * Program text and positions in it. The readers record here where each list and element stood, so
 * that errors can underline it. Uses nothing else in Conslab.
 */
@NullMarked
package conslab.source;

import org.jspecify.annotations.NullMarked;
