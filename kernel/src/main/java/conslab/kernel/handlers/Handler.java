package conslab.kernel.handlers;

import conslab.kernel.wire.Message;

/** Answers one type of request. */
interface Handler {
  Reply handle(Message request);
}
