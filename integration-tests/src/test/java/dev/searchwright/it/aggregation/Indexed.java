package dev.searchwright.it.aggregation;

import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.search.Index;
import java.util.List;

/** Documents in an index of their own, and the searches on them. */
record Indexed<D>(SearchClient client, Index<D> index) {
  static <D> Indexed<D> of(Engine engine, Index<D> type, List<D> documents) {
    return new Indexed<>(engine.client(), engine.load(type, documents));
  }

  <R> R get(RootAggregation<D, R> aggregation) {
    return get(Queries.matchAll(), aggregation);
  }

  <R> R get(Query<D> condition, RootAggregation<D, R> aggregation) {
    return client
        .search(index.search().where(condition).size(0).aggregate(aggregation))
        .get(aggregation);
  }

  Indexed<D> and(String otherIndex) {
    return new Indexed<>(client, index.index(index.indexName() + "," + otherIndex));
  }
}
