/**
 * The values that Scheme has beyond those of {@code conslab.values}, and its test of equality. Uses
 * nothing else of the dialect.
 */
@NullMarked
package conslab.scheme.data;

import org.jspecify.annotations.NullMarked;
