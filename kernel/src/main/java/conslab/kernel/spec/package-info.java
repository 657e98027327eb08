/**
 * What kernels there are and how one is started: each language's names, the files under {@code
 * kernelspec/}, and the Java command line. Both the kernel and its clients use it.
 */
@NullMarked
package conslab.kernel.spec;

import org.jspecify.annotations.NullMarked;
