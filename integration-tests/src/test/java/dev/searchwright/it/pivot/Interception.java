package dev.searchwright.it.pivot;

import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.it.engine.Relay;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Steps into a runner's work at one of its requests, to overtake it or to end it. */
final class Interception {
  private Interception() {}

  /** Ends a run as the death of its process would: nothing catches it. */
  private static final class Killed extends Error {
    private static final long serialVersionUID = 1L;
  }

  /** True once, for the nth request that passes a test. */
  static Predicate<Transport.Request> nth(int n, Predicate<Transport.Request> test) {
    AtomicInteger left = new AtomicInteger(n);
    return request -> test.test(request) && left.decrementAndGet() == 0;
  }

  static Predicate<Transport.Request> nthWrite(int n) {
    return nth(n, request -> Bench.is(request, "_bulk"));
  }

  /** Lets the engine apply a request and ends the run there; returns whether it came to that. */
  static boolean killed(Bench bench, Predicate<Transport.Request> at, Consumer<SearchClient> run) {
    try (SearchClient client =
        bench.through(
            request -> {
              Transport.Response reply = Relay.forward(request);
              if (at.test(request)) {
                throw new Killed();
              }
              return reply;
            })) {
      run.accept(client);
      return false;
    } catch (Killed e) {
      return true;
    }
  }

  /** The same at the nth search or write. */
  static boolean killedAfter(int n, Bench bench, Consumer<SearchClient> run) {
    return killed(
        bench, nth(n, request -> Bench.is(request, "_search") || Bench.is(request, "_bulk")), run);
  }
}
