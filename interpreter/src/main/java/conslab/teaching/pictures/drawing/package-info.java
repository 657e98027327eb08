/**
 * What all pictures are made with: SVG and HTML writers through which users' text stays text, the
 * colours of both themes, and the layout of trees. Uses the values and the current dialect.
 */
@NullMarked
package conslab.teaching.pictures.drawing;

import org.jspecify.annotations.NullMarked;
