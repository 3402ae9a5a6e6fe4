package dev.searchwright.bench;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.json.JsonIn;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** What Searchwright does to Jackson, which the user of an official client could do as well. */
enum Tuning {
  NONE,
  /** Jackson's fast parsers of numbers. */
  NUMBERS,
  /** Those, and Searchwright's parser of dates. */
  DATES;

  /** A library, whose mapper is tuned if it is an official client. */
  Contender contender(String library) {
    return switch (library) {
      case Contender.ELASTICSEARCH -> new ElasticsearchContender(mapper());
      case Contender.OPENSEARCH -> new OpenSearchContender(mapper());
      default -> Contender.named(library);
    };
  }

  private ObjectMapper mapper() {
    ObjectMapper mapper = Item.mapper();
    if (this != NONE) {
      mapper.enable(
          JsonParser.Feature.USE_FAST_DOUBLE_PARSER, JsonParser.Feature.USE_FAST_BIG_NUMBER_PARSER);
    }
    return this == DATES
        ? mapper.registerModule(new SimpleModule().addDeserializer(Instant.class, new Dates()))
        : mapper;
  }

  private static final class Dates extends JsonDeserializer<Instant> {
    private final FieldCodec<?> codec = Objects.requireNonNull(Codecs.of(Instant.class, List.of()));

    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context) {
      return (Instant) codec.read(new JsonIn(parser));
    }
  }
}
