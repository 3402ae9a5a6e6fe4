package dev.searchwright.spring;

import static dev.searchwright.spring.BookFields.BOOK;
import static dev.searchwright.spring.FakeCluster.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.NestedExceptionUtils;

class ClientPropertiesTest {
  private static final String[] SPRING = {
    "spring.elasticsearch.uris=spring.invalid:9201",
    "spring.elasticsearch.username=ann",
    "spring.elasticsearch.password=secret",
    "spring.elasticsearch.path-prefix=/es",
    "spring.elasticsearch.socket-timeout=7s"
  };

  private final FakeCluster cluster =
      new FakeCluster()
          .answer(
              "POST",
              200,
              "{\"count\":3,\"hits\":{\"total\":{\"value\":3,\"relation\":\"eq\"},\"hits\":[]}}");

  private Transport.Request sent(String[] first, String... more) {
    cluster
        .application(first)
        .withPropertyValues(more)
        .run(context -> context.getBean(SearchClient.class).count(BOOK.search()));
    return cluster.requests.get(cluster.requests.size() - 1);
  }

  @Test
  void theDefaultIsLocalAndSendsNothing() {
    cluster
        .application()
        .run(
            context ->
                assertThat(context.getBean(SearchClient.class))
                    .hasToString("SearchClient[http://localhost:9200]"));
    assertThat(cluster.requests).isEmpty();
  }

  @Test
  void springsSettingsAreTheFallback() {
    var request = sent(SPRING, "searchwright.uris=", "searchwright.password=");
    assertThat(request.uri().toString()).startsWith("http://spring.invalid:9201/es/books/");
    assertThat(request.headers()).containsEntry("authorization", "Basic YW5uOnNlY3JldA==");
    assertThat(request.timeout()).isEqualTo(Duration.ofSeconds(7));

    request =
        sent(
            SPRING,
            "spring.elasticsearch.username=",
            "spring.elasticsearch.password=",
            "spring.elasticsearch.api-key=a2V5",
            "spring.elasticsearch.socket-timeout=0");
    assertThat(request.headers()).containsEntry("authorization", "ApiKey a2V5");
    assertThat(request.timeout()).isEqualTo(Duration.ofDays(365));
  }

  @Test
  void anAddressOfOurOwnGetsNoneOfSpringsSecrets() {
    var request =
        sent(
            SPRING,
            "searchwright.uris=https://own.invalid/",
            "spring.elasticsearch.restclient.ssl.bundle=absent");
    assertThat(request.uri().toString()).startsWith("https://own.invalid/books/");
    assertThat(request.headers()).doesNotContainKey("authorization");
  }

  @Test
  void ourOwnSettingsAreApplied() {
    var request =
        sent(
            SPRING,
            "searchwright.uris=${spring.elasticsearch.uris}",
            "searchwright.path-prefix=a/b/",
            "searchwright.apiKey=a2V5",
            "searchwright.timeout=2s",
            "searchwright.gzip=true");
    assertThat(request.uri().toString()).startsWith("http://spring.invalid:9201/a/b/books/");
    assertThat(request.headers())
        .containsEntry("authorization", "ApiKey a2V5")
        .containsEntry("accept-encoding", "gzip");
    assertThat(request.timeout()).isEqualTo(Duration.ofSeconds(2));

    cluster
        .application(
            "searchwright.uris[0]=a.invalid:1",
            "searchwright.uris[1]=b.invalid:2",
            "searchwright.dialect=elasticsearch")
        .run(
            context -> {
              SearchClient client = context.getBean(SearchClient.class);
              assertThat(client)
                  .hasToString("SearchClient[http://a.invalid:1, http://b.invalid:2]");
              assertThat(client.dialect()).isEqualTo(Dialect.ELASTICSEARCH);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          searchwright.api-key=secret spring.elasticsearch.uris=a.invalid | Set searchwright.uris too
          searchwright.ssl.bundle=b spring.elasticsearch.api-key=secret | Set searchwright.uris too
          searchwright.api-key=secret searchwright.username=ann | Both searchwright.api-key and
          spring.elasticsearch.password=secret | Set spring.elasticsearch.username
          searchwright.uris=http://ann:secret^@a.invalid | is not a URI
          searchwright.uris=ftp://ann:secret@a.invalid | must start with http
          searchwright.uris=http://a.invalid searchwright.ssl.bundle=b | does not start with https
          searchwright.uris=https://a.invalid searchwright.ssl.bundle=b | does not exist
          searchwright.uris=https://a.invalid searchwright.ssl.bundle=b spring.ssl.bundle.pem.b.options.enabled-protocols=TLSv1.3 | limits ciphers
          searchwright.connect-timeout=-1s | connectTimeout must be
          spring.elasticsearch.connection-timeout=-1s | connectTimeout must be
          """)
  void badSettingsStopTheStartAndShowNoSecret(String properties, String words) {
    cluster
        .application(properties.split(" ", -1))
        .run(
            context -> {
              assertThat(context)
                  .getFailure()
                  .hasMessageContaining(words)
                  .hasMessageNotContaining("secret");
              assertThat(NestedExceptionUtils.getMostSpecificCause(context.getStartupFailure()))
                  .hasMessageNotContaining("secret");
            });
  }

  @Test
  void aUsersOwnClientIsTheOnlyOne() {
    SearchClient own =
        SearchClient.builder(URI.create("http://own.invalid")).transport(cluster).build();
    PLAIN
        .withBean(SearchClient.class, () -> own)
        .withPropertyValues("searchwright.password=ignored")
        .run(context -> assertThat(context).getBean(SearchClient.class).isSameAs(own));
  }

  @Test
  void theClientIsClosedWithTheApplication() {
    List<SearchClient> clients = new ArrayList<>();
    cluster
        .application("searchwright.uris=own.invalid")
        .run(context -> clients.add(context.getBean(SearchClient.class)));
    assertThatIllegalStateException()
        .isThrownBy(() -> clients.get(0).count(BOOK.search()))
        .withMessage("The client is closed");
  }
}
