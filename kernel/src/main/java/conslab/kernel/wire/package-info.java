/**
 * Jupyter's wire protocol: connection files, signing, framing, and the sockets of a kernel and of a
 * client. It knows nothing of what the requests mean, and is the only package that uses JeroMQ.
 */
@NullMarked
package conslab.kernel.wire;

import org.jspecify.annotations.NullMarked;
