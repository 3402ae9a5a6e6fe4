package dev.searchwright.it.client;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.Dialect;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.FaultProxy;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Index;
import java.util.List;

class ConnectionTest {
  private static final String SECRET = "s3cr3t-value";

  @EngineTest
  void tellsTheDialectFromAnyReplyAndAsksOnlyIfItMust(Engine engine) {
    Dialect expected =
        engine.kind() == EngineKind.ELASTICSEARCH ? Dialect.ELASTICSEARCH : Dialect.OPENSEARCH;
    Index<Note> notes = NOTE.index(engine.newIndexName("client"));
    try (FaultProxy proxy = new FaultProxy(engine.uri(), Exchange::pass);
        SearchClient told = SearchClient.connect(proxy.uri());
        SearchClient asking = SearchClient.connect(proxy.uri())) {
      told.createIndex(notes);
      assertThat(told.dialect()).isEqualTo(expected);
      assertThat(asking.dialect()).isEqualTo(expected);

      assertThat(proxy.seen())
          .extracting(request -> request.path)
          .containsExactly("/" + notes.indexName(), "/_cluster/health?local=true");
    }
  }

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "SecurityTest does it with security on")
  void tellsTheDialectToAUserWhoMayNotMonitorTheCluster(Engine engine) {
    try (FaultProxy proxy =
            FaultProxy.once(
                engine.uri(), exchange -> exchange.send(403, "{\"error\":\"no permissions\"}"));
        SearchClient client = SearchClient.connect(proxy.uri())) {
      assertThat(client.dialect()).isEqualTo(Dialect.OPENSEARCH);
    }
  }

  @EngineTest
  void sendsAPrefixHeadersAndGzip(Engine engine) {
    Index<Note> notes = Fixtures.create(engine, NOTE);
    List<String> encodings = new java.util.concurrent.CopyOnWriteArrayList<>();
    FaultProxy.Rule gateway =
        exchange -> {
          exchange.path =
              exchange.path.startsWith("/my%20search/")
                  ? exchange.path.substring(12)
                  : "/wrong/prefix/";
          Transport.Response reply = exchange.forward();
          encodings.addAll(reply.headers().getOrDefault("content-encoding", List.of()));
          exchange.send(reply);
        };
    try (FaultProxy proxy = new FaultProxy(engine.uri(), gateway);
        SearchClient client =
            SearchClient.builder(proxy.uri().resolve("/my%20search/"))
                .header("X-Tenant", "acme")
                .bearerToken(SECRET)
                .gzip()
                .build()) {
      client.bulk(notes, Note.many(200));
      client.refresh(notes);

      assertThat(client.search(notes.search().size(200)).documents()).hasSize(200);
      assertThat(proxy.seen().get(0).headers)
          .containsEntry("content-encoding", "gzip")
          .containsEntry("x-tenant", "acme")
          .containsEntry("authorization", "Bearer " + SECRET);
      assertThat(encodings).contains("gzip");
    }
  }
}
