/**
 * What the session and the teaching tools need from a dialect, so that neither depends on any one
 * of them. Uses the values and the IR.
 */
@NullMarked
package conslab.dialect;

import org.jspecify.annotations.NullMarked;
