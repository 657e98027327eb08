/**
 * Notebook files, and running them without Jupyter: a client that starts a real kernel and talks
 * ZeroMQ to it. It uses {@code wire} and {@code spec}, and reaches the Lisp only through that
 * kernel.
 */
@NullMarked
package conslab.kernel.notebook;

import org.jspecify.annotations.NullMarked;
