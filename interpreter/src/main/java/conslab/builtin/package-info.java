/**
 * How built-ins are declared, found and called. The build's indexer turns the annotations here into
 * an index and a class of bindings for each file. Uses only {@code conslab.values}.
 */
@NullMarked
package conslab.builtin;

import org.jspecify.annotations.NullMarked;
