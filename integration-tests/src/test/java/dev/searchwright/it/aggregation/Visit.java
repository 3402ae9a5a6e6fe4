package dev.searchwright.it.aggregation;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Ip;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import java.util.List;

/** A visit to a site. */
@Document(index = "visits")
record Visit(
    @Id String id,
    String user,
    @Text String note,
    int status,
    Integer retries,
    Double millis,
    @Ip String client,
    @Ip List<String> proxies,
    List<Integer> sizes) {
  private record Fixture(Indexed<Visit> indexed) {}

  static Indexed<Visit> on(Engine engine) {
    List<String> none = List.of();
    List<Visit> visits =
        List.of(
            new Visit(
                "1",
                "ann",
                "slow at first",
                200,
                0,
                10.0,
                "10.1.2.3",
                List.of("10.0.0.1", "10.0.0.2", "11.0.0.1"),
                List.of(1, 2)),
            new Visit(
                "2", "ann", "slow", 200, null, 12.0, "10.1.9.9", List.of("11.0.0.2"), List.of()),
            new Visit("3", "ann", "slow again today", 200, null, 14.0, "10.1.0.1", none, List.of()),
            new Visit(
                "4", "bob", "slow all day long", 200, null, 900.0, "10.3.0.1", none, List.of()),
            new Visit("5", null, "slow", 200, null, 1000.0, "2001:db8::a01:203", none, List.of()),
            new Visit("6", null, "slow and then lost", 500, null, null, null, none, List.of()));
    return engine
        .once(Fixture.class, () -> new Fixture(Indexed.of(engine, VisitFields.VISIT, visits)))
        .indexed();
  }
}
