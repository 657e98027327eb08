/**
 * Lowers one function of the IR to a flat list of instructions over numbered slots. Both tiers run
 * this form, so a position in it means the same to each and a frame can pass between them. Uses the
 * IR and the values.
 */
@NullMarked
package conslab.engine.flow;

import org.jspecify.annotations.NullMarked;
