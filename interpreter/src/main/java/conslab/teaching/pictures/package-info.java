/**
 * Pictures of data and of code, as built-ins that every dialect shares. Each is a display with SVG
 * or HTML and a form in plain text; values are printed through the current dialect.
 */
@NullMarked
package conslab.teaching.pictures;

import org.jspecify.annotations.NullMarked;
