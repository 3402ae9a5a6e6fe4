package dev.searchwright.it.engine;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Stands between a client and an engine, so that a test can act between two requests. */
public final class Relay {
  private Relay() {}

  /** A client whose every request goes through a transport, which may {@link #forward} it. */
  public static SearchClient client(Engine engine, Transport transport) {
    return SearchClient.builder(engine.uri())
        .retries(0, Duration.ofMillis(1))
        .transport(transport)
        .build();
  }

  /** Sends a request on to the engine. */
  public static Transport.Response forward(Transport.Request request)
      throws IOException, InterruptedException {
    HttpRequest.Builder copy =
        HttpRequest.newBuilder(request.uri())
            .method(request.method(), HttpRequest.BodyPublishers.ofByteArray(request.body()));
    request.headers().forEach(copy::header);
    HttpResponse<byte[]> reply =
        Engine.HTTP.send(copy.build(), HttpResponse.BodyHandlers.ofByteArray());
    return new Transport.Response(reply.statusCode(), reply.headers().map(), reply.body());
  }

  /**
   * Does something else just before the first request that passes a test, and returns whether it
   * came to that.
   */
  public static boolean overtaken(
      Engine engine,
      Predicate<Transport.Request> at,
      Runnable meanwhile,
      Consumer<SearchClient> run) {
    AtomicBoolean happened = new AtomicBoolean();
    try (SearchClient client =
        client(
            engine,
            request -> {
              if (at.test(request) && !happened.getAndSet(true)) {
                meanwhile.run();
              }
              return forward(request);
            })) {
      run.accept(client);
    }
    return happened.get();
  }
}
