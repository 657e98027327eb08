/**
 * A notebook as one page that needs nothing else, with all that students wrote made harmless. The
 * only users of commonmark and jsoup; it knows nothing of assignments.
 */
@NullMarked
package conslab.kernel.homework.html;

import org.jspecify.annotations.NullMarked;
