package dev.searchwright.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import org.opensearch.client.json.JsonData;
import org.opensearch.client.json.JsonpDeserializer;
import org.opensearch.client.json.jackson.JacksonJsonpMapper;
import org.opensearch.client.opensearch._types.FieldValue;
import org.opensearch.client.opensearch._types.SortOrder;
import org.opensearch.client.opensearch.core.SearchRequest;
import org.opensearch.client.opensearch.core.SearchResponse;

/** opensearch-java, through its builders and its Jackson mapper. */
final class OpenSearchContender implements Contender {
  private final JacksonJsonpMapper mapper;
  private final JsonpDeserializer<SearchResponse<Item>> replies =
      SearchResponse.createSearchResponseDeserializer(JsonpDeserializer.of(Item.class));

  OpenSearchContender(ObjectMapper documents) {
    this.mapper = new JacksonJsonpMapper(documents);
  }

  static SearchRequest request(Input input) {
    List<FieldValue> tags = input.tags().stream().map(FieldValue::of).toList();
    return SearchRequest.of(
        search ->
            search
                .index("items")
                .query(
                    query ->
                        query.bool(
                            bool ->
                                bool.must(
                                        must ->
                                            must.match(
                                                match ->
                                                    match
                                                        .field("name")
                                                        .query(FieldValue.of(input.text()))))
                                    .filter(
                                        filter ->
                                            filter.terms(
                                                terms ->
                                                    terms
                                                        .field("tags")
                                                        .terms(values -> values.value(tags))))
                                    .filter(
                                        filter ->
                                            filter.range(
                                                range ->
                                                    range
                                                        .field("price")
                                                        .gte(JsonData.of(input.from()))
                                                        .lte(JsonData.of(input.to()))))))
                .sort(sort -> sort.field(field -> field.field("price").order(SortOrder.Desc)))
                .size(input.size())
                .aggregations(
                    "terms_brand",
                    byBrand ->
                        byBrand
                            .terms(terms -> terms.field("brand").size(10))
                            .aggregations(
                                "avg_price", price -> price.avg(avg -> avg.field("price")))));
  }

  @Override
  public byte[] write(Input input) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    try (var generator = mapper.jsonProvider().createGenerator(bytes)) {
      request(input).serialize(generator, mapper);
    }
    return bytes.toByteArray();
  }

  @Override
  public void readHits(byte[] reply, Sink sink) {
    for (var hit : read(reply).hits().hits()) {
      sink.hit(
          Objects.requireNonNull(hit.id()),
          Objects.requireNonNull(hit.score()),
          Objects.requireNonNull(hit.source()));
    }
  }

  @Override
  public void readBuckets(byte[] reply, Sink sink) {
    for (var brand :
        Objects.requireNonNull(read(reply).aggregations().get("terms_brand"))
            .sterms()
            .buckets()
            .array()) {
      for (var tag :
          Objects.requireNonNull(brand.aggregations().get("terms_tags"))
              .sterms()
              .buckets()
              .array()) {
        Double average = Objects.requireNonNull(tag.aggregations().get("avg_price")).avg().value();
        sink.bucket(brand.key(), tag.key(), tag.docCount(), Objects.requireNonNull(average));
      }
    }
  }

  private SearchResponse<Item> read(byte[] reply) {
    try (var parser = mapper.jsonProvider().createParser(new ByteArrayInputStream(reply))) {
      return replies.deserialize(parser, mapper);
    }
  }
}
