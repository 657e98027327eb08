/**
 * Assignments in nbgrader's format: making the students' version, and grading what they hand in.
 * Uses notebook files, and runs code only in the processes of {@code homework.running}.
 */
@NullMarked
package conslab.kernel.homework;

import org.jspecify.annotations.NullMarked;
