/**
 * Interactive widgets for every dialect, on the protocol of ipywidgets 8: the table of their kinds,
 * the state that the kernel and the browser share, and {@code j:interact}. It uses the comms and
 * displays of {@code teaching.display}.
 */
@NullMarked
package conslab.teaching.widgets;

import org.jspecify.annotations.NullMarked;
