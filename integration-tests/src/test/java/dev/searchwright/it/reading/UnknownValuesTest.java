package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.TicketFields.TICKET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import dev.searchwright.annotation.*;
import dev.searchwright.it.engine.*;
import dev.searchwright.search.Index;
import org.jspecify.annotations.Nullable;

/** Values that the engine stores and the class does not know. */
class UnknownValuesTest {
  @Document(index = "tickets", name = "Ticket")
  record Ticket(@Nullable State state, @Mapping(ignoreMalformed = true) @Nullable Integer hours) {}

  enum State {
    OPEN,
    CLOSED,
    @JsonEnumDefaultValue
    UNKNOWN
  }

  @EngineTest
  void anUnknownConstantIsTheDefaultInHitsRowsAndKeys(Engine engine) {
    Index<Ticket> tickets = Foreign.index(engine, TICKET, "{'state':'PARKED'}", "{'state':'1'}");
    var states = TICKET.state.terms();

    var result = engine.client().search(tickets.search().aggregate(states));

    assertThat(result.documents()).extracting(Ticket::state).containsOnly(State.UNKNOWN);
    assertThat(result.get(states).buckets())
        .extracting(bucket -> bucket.key())
        .containsExactly(State.UNKNOWN, State.UNKNOWN);
    assertThat(engine.client().search(tickets.search().select(TICKET.state)).rows())
        .extracting(row -> row.get(TICKET.state).orElseThrow())
        .containsOnly(State.UNKNOWN);
  }

  @EngineTest
  void aMalformedValueFailsOnlyItsHit(Engine engine) {
    Index<Ticket> tickets = Foreign.index(engine, TICKET, "{'hours':2}", "{'hours':'many'}");
    var average = TICKET.hours.avg();

    var result =
        engine.client().search(tickets.search().sort(TICKET.hours.asc()).aggregate(average));

    assertThat(result.get(average)).hasValue(2);
    assertThat(result.hits().get(0).document().hours()).isEqualTo(2);
    assertThatThrownBy(result.hits().get(1)::document)
        .hasMessageContainingAll("\"1\"", "hours", "\"many\"");
  }
}
