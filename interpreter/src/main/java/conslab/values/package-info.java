/**
 * The data that every dialect shares: conses, symbols, characters, arrays, instances and functions,
 * with the rules for calling, unwinding and reporting errors. Uses only {@code conslab.source}.
 */
@NullMarked
package conslab.values;

import org.jspecify.annotations.NullMarked;
