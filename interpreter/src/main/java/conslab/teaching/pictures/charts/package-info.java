/**
 * Line plots, scatter plots, bar charts and histograms, on shared axes. Uses {@code
 * pictures.drawing}.
 */
@NullMarked
package conslab.teaching.pictures.charts;

import org.jspecify.annotations.NullMarked;
