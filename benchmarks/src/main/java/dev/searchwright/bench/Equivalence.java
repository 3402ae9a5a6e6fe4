package dev.searchwright.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a contender makes of the work, in a form that can be compared. */
record Equivalence(List<JsonNode> requests, List<String> hits, List<String> buckets)
    implements Contender.Sink {

  static Equivalence of(String name) throws IOException {
    Contender contender = Contender.named(name);
    Equivalence output = new Equivalence(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    ObjectMapper mapper = new ObjectMapper();
    for (int n = 0; n < 20; n++) {
      // The DSL has two names for this member.
      String request =
          new String(contender.write(Input.numbered(n)), StandardCharsets.UTF_8)
              .replace("\"aggregations\"", "\"aggs\"");
      output.requests.add(mapper.readTree(request));
    }
    contender.readHits(Replies.hits(), output);
    contender.readBuckets(Replies.buckets(), output);
    return output;
  }

  /** Throws unless all contenders write the same requests and read the same values. */
  static void require() throws IOException {
    Equivalence expected = of(Contender.BY_HAND);
    for (String name :
        Stream.concat(Contender.ALL.stream(), Stream.of(Contender.WITH_MAPPER)).toList()) {
      if (!of(name).equals(expected)) {
        throw new IllegalStateException(name + " does other work than the rest");
      }
    }
  }

  @Override
  public void hit(String id, double score, Item item) {
    hits.add(id + " " + score + " " + item);
  }

  @Override
  public void bucket(String brand, String tag, long count, double average) {
    buckets.add(brand + " " + tag + " " + count + " " + average);
  }
}
