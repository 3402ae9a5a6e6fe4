package dev.searchwright.spring;

import static dev.searchwright.spring.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class MonitoringTest {
  private final FakeCluster cluster = new FakeCluster();
  private final ApplicationContextRunner application =
      cluster.application("searchwright.uris=own.invalid");

  @ParameterizedTest
  @CsvSource({
    "200, green, UP",
    "200, yellow, UP",
    "200, red, OUT_OF_SERVICE",
    "401, security_exception, DOWN",
    "403, security_exception, UNKNOWN",
    "410, api_not_available_exception, UNKNOWN",
    "503, master_not_discovered_exception, DOWN",
    "0, , DOWN"
  })
  void healthFollowsTheCluster(int status, String word, String expected) {
    if (status == 200) {
      cluster.answer("GET /_cluster/health", status, "{\"status\":\"" + word + "\"}");
    } else if (status != 0) {
      cluster.refuse("GET /_cluster/health", status, word);
    }
    application.run(
        context ->
            assertThat(context.getBean(HealthIndicator.class).health().getStatus())
                .hasToString(expected));
  }

  @Test
  void healthCanBeTurnedOff() {
    application
        .withPropertyValues("management.health.searchwright.enabled=false")
        .run(
            context ->
                assertThat(context)
                    .hasSingleBean(SearchClient.class)
                    .doesNotHaveBean(HealthIndicator.class));
  }

  @Test
  void severalClientsStartAndHaveNoHealth() {
    Supplier<SearchClient> client =
        () -> SearchClient.builder(URI.create("http://own.invalid")).transport(cluster).build();
    application
        .withBean("one", SearchClient.class, client)
        .withBean("other", SearchClient.class, client)
        .run(
            context ->
                assertThat(context.getBean(HealthIndicator.class).health().getStatus())
                    .isEqualTo(Status.UNKNOWN));
  }

  @Test
  void neitherActuatorNorMicrometerIsNeeded() {
    application
        .withClassLoader(
            new FilteredClassLoader("org.springframework.boot.health", "io.micrometer"))
        .run(
            context ->
                assertThat(context)
                    .hasSingleBean(SearchClient.class)
                    .doesNotHaveBean("searchwrightHealthIndicator")
                    .doesNotHaveBean("searchwrightObservations"));
  }

  @Test
  void anObservationSpansItsRequestUnderTheCallers() {
    List<Integer> requestsAtStart = new ArrayList<>();
    List<Observation.Context> stopped = new ArrayList<>();
    ObservationRegistry registry = ObservationRegistry.create();
    registry
        .observationConfig()
        .observationHandler(
            new ObservationHandler<>() {
              @Override
              public boolean supportsContext(Observation.Context context) {
                return "searchwright.requests".equals(context.getName());
              }

              @Override
              public void onStart(Observation.Context context) {
                requestsAtStart.add(cluster.requests.size());
              }

              @Override
              public void onStop(Observation.Context context) {
                stopped.add(context);
              }
            });
    cluster.refuse("POST /books/_search", 404, "index_not_found_exception");
    Observation caller = Observation.createNotStarted("caller", registry);

    application
        .withBean(ObservationRegistry.class, () -> registry)
        .run(
            context ->
                assertThatExceptionOfType(SearchException.class)
                    .isThrownBy(
                        () ->
                            caller.observe(
                                () -> context.getBean(SearchClient.class).search(BOOK.search()))));

    assertThat(requestsAtStart).containsExactly(0);
    assertThat(stopped)
        .singleElement()
        .satisfies(
            context -> {
              assertThat(context.getParentObservation()).isSameAs(caller);
              assertThat(context.getError()).hasMessage("index_not_found_exception");
              assertThat(context.getAllKeyValues())
                  .extracting(pair -> pair.getKey() + "=" + pair.getValue())
                  .containsExactlyInAnyOrder(
                      "operation=search",
                      "outcome=refused",
                      "status=404",
                      "index=books",
                      "attempts=1");
            });
  }
}
