package dev.searchwright.it.pivot;

import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.summaries.Purchase;
import dev.searchwright.it.engine.Engine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Random changes to a source, and random accidents to a runner. {@code -Dhistories=N} tries N
 * seeds.
 */
final class History {
  static final int SEEDS = Integer.getInteger("histories", 2);
  static final int STEPS = 14;

  final Random random;
  final Till till;
  private final List<String> log = new ArrayList<>();
  private int ids;

  History(Engine engine, int seed) {
    this.random = new Random(seed * 7919L + 13);
    this.till = new Till(engine);
    note("seed " + seed);
  }

  void note(String event) {
    log.add(event);
  }

  Purchase fresh(Instant placed, @Nullable Instant written) {
    return purchase("p" + ids++, placed, written);
  }

  Purchase purchase(String id, Instant placed, @Nullable Instant written) {
    return new Purchase(
        id,
        "c" + random.nextInt(24),
        random.nextInt(3) == 0 ? "south" : "north",
        1 + random.nextInt(99),
        placed,
        written);
  }

  /** Up to three of the purchases that pass a test. */
  List<Purchase> some(Predicate<Purchase> test) {
    List<Purchase> all = new ArrayList<>(till.all().stream().filter(test).toList());
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(3, all.size()));
  }

  /** One of the requests after a runner has prepared, or now and then one before. */
  Predicate<Transport.Request> someRequest() {
    int n = 1 + random.nextInt(12);
    boolean early = random.nextInt(5) == 0;
    note("at " + (early ? "request " : "working request ") + n);
    return Interception.nth(
        n,
        request ->
            early
                || request.method().equals("DELETE")
                || Bench.is(request, "_bulk")
                || Bench.is(request, "_mget")
                || Bench.text(request.body()).contains("composite")
                || Bench.text(request.body()).contains("seq_no_primary_term"));
  }

  @Override
  public String toString() {
    return String.join("; ", log);
  }
}
