package dev.searchwright.client;

import dev.searchwright.internal.transport.Carrier;
import dev.searchwright.internal.transport.WireReply;
import dev.searchwright.internal.transport.WireRequest;

/** Shows the client's requests to a user's code, in the public form. */
final class Transports {
  private Transports() {}

  static Carrier carrier(Transport own) {
    return request -> {
      Transport.Response reply = own.send(request(request));
      return new WireReply(reply.status(), reply.headers(), reply.body());
    };
  }

  static Transport.Request request(WireRequest request) {
    return new Transport.Request(
        request.method(),
        request.uri(),
        request.headers(),
        request.body(),
        request.timeout(),
        request.maxReplyBytes());
  }
}
