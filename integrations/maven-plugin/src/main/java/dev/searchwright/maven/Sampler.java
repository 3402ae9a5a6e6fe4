package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an index's first documents, and then some that have the fields which those lack. */
final class Sampler {
  private static final int PAGE = 200;
  private static final int MAX_CHARACTERS = 32 << 20;

  /** Well below the 1,024 clauses that a query may have. */
  private static final int CLAUSES = 200;

  private static final int ROUNDS = 10;

  private final Cluster cluster;
  private final Samples samples;
  private long characters;

  Sampler(Cluster cluster, Samples samples) {
    this.cluster = cluster;
    this.samples = samples;
  }

  /** Samples up to this many documents in order, and then looks for the wanted fields. */
  void run(MappedField wanted, long limit, Notes notes) {
    try {
      if (!readFirst(limit)) {
        readRare(wanted);
      }
    } catch (SearchException e) {
      notes.warn("Sampling stopped after " + samples.count() + " documents: " + e.getMessage());
    }
  }

  /** Returns whether that was all of them. */
  private boolean readFirst(long limit) {
    for (long from = 0; from < limit && characters < MAX_CHARACTERS; ) {
      // The first page is small, in case the documents are huge.
      long size =
          Math.min(
              limit - from,
              from == 0
                  ? 10
                  : Math.max(1, Math.min(PAGE, MAX_CHARACTERS * from / (characters + 1))));
      if (read(Trees.object().put("from", from).put("size", size)) < size) {
        return true;
      }
      from += size;
    }
    return limit == 0;
  }

  private void readRare(MappedField wanted) {
    Map<String, JsonNode> queries = new LinkedHashMap<>();
    addQueries(wanted, "", queries);
    List<String> paths = List.copyOf(queries.keySet());
    for (int start = 0; start < paths.size(); start += CLAUSES) {
      List<String> lacking =
          new ArrayList<>(paths.subList(start, Math.min(paths.size(), start + CLAUSES)));
      boolean gained = true;
      for (int round = 0; round < ROUNDS && gained && !lacking.isEmpty(); round++) {
        ObjectNode body = Trees.object().put("size", 10);
        body.putObject("query")
            .putObject("bool")
            .putArray("should")
            .addAll(lacking.stream().map(queries::get).toList());
        read(body);
        gained = lacking.removeIf(samples::hasValue);
      }
    }
  }

  /** An exists query for each field that is stored and indexed, but in no document so far. */
  private void addQueries(MappedField field, String scope, Map<String, JsonNode> queries) {
    if (field.isObject()) {
      field
          .children()
          .values()
          .forEach(child -> addQueries(child, field.isNested() ? field.path() : scope, queries));
    } else if (!samples.hasValue(field.path())
        && !field.isOff("index")
        && !field.type().matches("alias|constant_keyword|rank_features?|binary|sparse_vector")) {
      ObjectNode query = Trees.object();
      (scope.isEmpty()
              ? query
              : query
                  .putObject("nested")
                  .put("path", scope)
                  .put("ignore_unmapped", true)
                  .putObject("query"))
          .putObject("exists")
          .put("field", field.path());
      queries.put(field.path(), query);
    }
  }

  private int read(ObjectNode body) {
    List<JsonNode> hits = cluster.search(body);
    for (JsonNode hit : hits) {
      characters += hit.toString().length();
      samples.add(hit);
    }
    return hits.size();
  }
}
