/**
 * Box-and-pointer diagrams. Objects become boxes, boxes are placed in rows, and the pointers that
 * are left over are routed between the rows. Uses {@code pictures.drawing}.
 */
@NullMarked
package conslab.teaching.pictures.boxes;

import org.jspecify.annotations.NullMarked;
