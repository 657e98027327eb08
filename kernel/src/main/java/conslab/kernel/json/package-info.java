/**
 * JSON as plain Java maps, lists, strings, numbers and booleans, the form in which the interpreter
 * hands over displays. It uses Gson's streaming classes alone, which need no reflection and start
 * quickly.
 */
@NullMarked
package conslab.kernel.json;

import org.jspecify.annotations.NullMarked;
