/**
 * The command line: one class a command. It is the top layer, and the only one that prints to the
 * terminal or chooses the exit status.
 */
@NullMarked
package conslab.kernel.cli;

import org.jspecify.annotations.NullMarked;
