/**
 * Registers the kernels where Jupyter looks for them, and removes them again. It uses {@code spec},
 * and {@code notebook} to try each kernel that it installs.
 */
@NullMarked
package conslab.kernel.install;

import org.jspecify.annotations.NullMarked;
