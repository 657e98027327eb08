/**
 * One class that takes the place of JeroMQ 0.6.0's class of the same name. Nothing in Conslab uses
 * it directly. On upgrading JeroMQ, measure the round trip on a busy machine without it.
 */
@NullMarked
package zmq;

import org.jspecify.annotations.NullMarked;
