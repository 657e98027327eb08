/**
 * The LOOP facility (CLHS 6.1). A loop becomes one LET* around one TAGBODY with a single backward
 * jump, so that the engine can keep its variables unboxed. The parser needs no expander, so other
 * dialects may share it.
 */
@NullMarked
package conslab.commonlisp.iteration;

import org.jspecify.annotations.NullMarked;
