package dev.searchwright.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.search.DocumentMapper;
import java.util.List;

/** The work that is measured, as one library does it. */
interface Contender {
  String SEARCHWRIGHT = "Searchwright";
  String ELASTICSEARCH = "elasticsearch-java";
  String OPENSEARCH = "opensearch-java";
  String BY_HAND = "Jackson-by-hand";
  List<String> ALL = List.of(SEARCHWRIGHT, ELASTICSEARCH, OPENSEARCH, BY_HAND);

  /** Searchwright when Jackson binds the documents, as it does all that are not plain. */
  String WITH_MAPPER = "Searchwright-with-a-mapper";

  /** Takes every value of a reply, so that none can go unread. */
  interface Sink {
    void hit(String id, double score, Item item);

    void bucket(String brand, String tag, long count, double average);
  }

  static Contender named(String name) {
    return switch (name) {
      case SEARCHWRIGHT -> new SearchwrightContender();
      case WITH_MAPPER -> new SearchwrightContender(DocumentMapper.of(new ObjectMapper()));
      case ELASTICSEARCH -> new ElasticsearchContender(Item.mapper());
      case OPENSEARCH -> new OpenSearchContender(Item.mapper());
      case BY_HAND -> new JacksonContender();
      default -> throw new IllegalArgumentException(name + " is not one of " + ALL);
    };
  }

  /** Builds a request and writes its body as UTF-8. */
  byte[] write(Input input);

  void readHits(byte[] reply, Sink sink);

  void readBuckets(byte[] reply, Sink sink);
}
