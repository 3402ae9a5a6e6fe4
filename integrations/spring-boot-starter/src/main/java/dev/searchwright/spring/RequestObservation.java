package dev.searchwright.spring;

import dev.searchwright.SearchException;
import dev.searchwright.client.RequestEvent;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.Locale;
import java.util.function.Consumer;

/** Makes an observation of one request, with all its attempts. */
final class RequestObservation {
  private RequestObservation() {}

  /** Starts it, and returns what ends it. */
  static Consumer<RequestEvent> start(ObservationRegistry registry) {
    Observation observation = Observation.start("searchwright.requests", registry);
    return event -> stop(observation, event);
  }

  private static void stop(Observation observation, RequestEvent event) {
    observation
        .contextualName("searchwright " + event.operation())
        .lowCardinalityKeyValue("operation", event.operation())
        .lowCardinalityKeyValue("outcome", event.outcome().name().toLowerCase(Locale.ROOT))
        .lowCardinalityKeyValue("status", Integer.toString(event.status()))
        // There may be an index for each day or tenant.
        .highCardinalityKeyValue("index", event.index().orElse("none"))
        .highCardinalityKeyValue("attempts", Integer.toString(event.attempts()));
    if (event.outcome() != RequestEvent.Outcome.SUCCEEDED) {
      observation.error(new SearchException(event.errorType().orElse(event.outcome().name())));
    }
    observation.stop();
  }
}
