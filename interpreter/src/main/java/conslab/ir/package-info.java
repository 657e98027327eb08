/**
 * The one language that every dialect expands into: a few records with scopes resolved, each with
 * the site it came from. Uses only {@code conslab.values}.
 */
@NullMarked
package conslab.ir;

import org.jspecify.annotations.NullMarked;
