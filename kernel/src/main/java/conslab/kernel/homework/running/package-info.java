/**
 * Runs a student's cells in a confined process. It speaks JSON over the process's own input and
 * output, so there is no socket or key to protect. Uses the session, and nothing of assignments.
 */
@NullMarked
package conslab.kernel.homework.running;

import org.jspecify.annotations.NullMarked;
