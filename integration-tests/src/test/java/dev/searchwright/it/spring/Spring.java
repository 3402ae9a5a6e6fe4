package dev.searchwright.it.spring;

import co.elastic.clients.elasticsearch.ElasticsearchClient;
import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.host.Io;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.function.Function;
import org.apache.hc.core5.http.HttpRequest;
import org.springframework.data.elasticsearch.client.ClientConfiguration;
import org.springframework.data.elasticsearch.client.elc.ElasticsearchConfiguration;
import org.springframework.data.elasticsearch.client.elc.ElasticsearchTemplate;
import org.springframework.data.elasticsearch.client.elc.rest5_client.Rest5Clients.ElasticsearchHttpClientConfigurationCallback;
import org.springframework.data.elasticsearch.core.convert.ElasticsearchCustomConversions;
import org.springframework.data.elasticsearch.core.convert.MappingElasticsearchConverter;
import org.springframework.data.elasticsearch.core.document.Document;
import org.springframework.data.elasticsearch.core.index.MappingBuilder;
import org.springframework.data.elasticsearch.core.mapping.IndexCoordinates;
import org.springframework.data.elasticsearch.core.mapping.SimpleElasticsearchMappingContext;
import tools.jackson.databind.ObjectMapper;

/**
 * Spring Data on an engine. Its client speaks only to Elasticsearch, so on OpenSearch this sends
 * what Spring's converter and mapping builder make.
 */
final class Spring extends ElasticsearchConfiguration {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final MappingElasticsearchConverter CONVERTER = converter();

  private final Engine engine;

  Spring(Engine engine) {
    this.engine = engine;
  }

  private static MappingElasticsearchConverter converter() {
    var conversions = new ElasticsearchCustomConversions(List.of());
    var context = new SimpleElasticsearchMappingContext();
    context.setSimpleTypeHolder(conversions.getSimpleTypeHolder());
    var converter = new MappingElasticsearchConverter(context);
    converter.setConversions(conversions);
    converter.afterPropertiesSet();
    return converter;
  }

  @Override
  public ClientConfiguration clientConfiguration() {
    return ClientConfiguration.builder()
        .connectedTo(engine.uri().getAuthority())
        .withClientConfigurer(
            ElasticsearchHttpClientConfigurationCallback.from(
                http ->
                    http.addRequestInterceptorLast((request, body, context) -> askFor8(request))))
        .build();
  }

  /** Spring's client is that of Elasticsearch 9, and the test engine is an 8. */
  private static void askFor8(HttpRequest request) {
    for (String name : List.of("Accept", "Content-Type")) {
      if (request.containsHeader(name)) {
        request.setHeader(
            name, request.getFirstHeader(name).getValue().replace("with=9", "with=8"));
      }
    }
  }

  private boolean hasClient() {
    return engine.kind() == EngineKind.ELASTICSEARCH;
  }

  private <T> T template(Function<ElasticsearchTemplate, T> work) {
    return Io.get(
        () -> {
          try (ElasticsearchClient client =
              elasticsearchClient(
                  elasticsearchTransport(
                      elasticsearchRest5Client(clientConfiguration()), jsonpMapper()))) {
            return work.apply(new ElasticsearchTemplate(client, CONVERTER));
          }
        });
  }

  /** A new index, as Spring creates it. */
  <D> Index<D> create(Index<D> document, Class<D> type) {
    String name = engine.newIndexName("spring");
    if (hasClient()) {
      template(
          spring -> {
            var index = spring.indexOps(IndexCoordinates.of(name));
            return index.create(index.createSettings(type), index.createMapping(type));
          });
    } else {
      var settings =
          CONVERTER.getMappingContext().getRequiredPersistentEntity(type).getDefaultSettings();
      engine.call(
          "PUT",
          "/" + name,
          "{\"settings\":%s,\"mappings\":%s}"
              .formatted(
                  JSON.writeValueAsString(settings),
                  new MappingBuilder(CONVERTER).buildPropertyMapping(type)));
    }
    return document.index(name);
  }

  <D> void save(Index<D> index, String id, D entity) {
    if (hasClient()) {
      template(spring -> spring.save(entity, IndexCoordinates.of(index.indexName())));
    } else {
      engine.call("PUT", path(index, id), JSON.writeValueAsString(CONVERTER.mapObject(entity)));
    }
    engine.client().refresh(index);
  }

  <D> D get(Index<D> index, String id, Class<D> type) {
    if (hasClient()) {
      return template(spring -> spring.get(id, type, IndexCoordinates.of(index.indexName())));
    }
    JsonNode source = engine.call("GET", path(index, id), null).path("_source");
    Document stored = Document.parse(source.toString());
    stored.setId(id);
    return CONVERTER.read(type, stored);
  }

  private static String path(Index<?> index, String id) {
    return "/" + index.indexName() + "/_doc/" + id;
  }
}
