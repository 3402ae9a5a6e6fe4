package dev.searchwright.internal.dialect;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Place;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.Trees;
import java.util.HashMap;
import java.util.Map;

/**
 * Aggregations that are sent in the place of faulty ones. They make more buckets, which the reader
 * drops.
 */
final class StandIns {
  /** One more than an engine returns by default, so that it refuses rather than cuts. */
  private static final int ALL_TERMS = 65_537;

  private static final int FEW_CONDITIONS = 10;

  private StandIns() {}

  /**
   * Rare terms have four faults. Under other buckets they mix up their children's results. They
   * forget {@code max_doc_count} when a shard simplifies a condition below them. They count a
   * number as often as a list holds it. And they lose terms when an automatic date histogram merges
   * their buckets. In those cases all terms are fetched, the rarest first.
   */
  static AggregationNode forRareTerms(Place place) {
    AggregationNode rare = place.node();
    FieldModel<?> field = rare.field();
    long most = place.count("max_doc_count", 1);
    boolean forgets =
        most > 1 && (!Trees.find(rare, QueryNode.class).isEmpty() || rare.has(AggregationType.RAW));
    if (!forgets
        && !place.isUnder(AggregationType.AUTO_DATE_HISTOGRAM)
        && !(place.isRepeated() && !rare.children().isEmpty())
        && !(field != null && SourceScripts.repeatsValues(field))) {
      return rare;
    }
    Options options =
        rare.options()
            .without("max_doc_count")
            .without("precision")
            .with("size", ALL_TERMS)
            .with("shard_size", ALL_TERMS);
    Options rarestFirst =
        Options.NONE
            .append("order", Options.NONE.with("_count", "asc"))
            .append("order", Options.NONE.with("_key", "asc"));
    return keeping(
        place, rare.as(AggregationType.TERMS, options).withReferences(rarestFirst), 1, most);
  }

  /**
   * Under other buckets a matrix mixes up its children's results, and fails on some data even
   * without any. Each of its cells is sent as a filter, unless it has no children and so many cells
   * that the empty ones would weigh.
   */
  static AggregationNode forMatrix(Place place) {
    AggregationNode matrix = place.node();
    Map<String, Fragment> conditions = matrix.options().object("filters").toMap();
    if (!place.isRepeated()
        || conditions.isEmpty()
        || (matrix.children().isEmpty() && conditions.size() > FEW_CONDITIONS)) {
      return matrix;
    }
    Map<String, Fragment> cells = new HashMap<>(conditions);
    conditions.forEach(
        (first, one) ->
            conditions.forEach(
                (second, other) -> {
                  if (first.compareTo(second) < 0) {
                    cells.put(first + "&" + second, ((QueryNode) one).and((QueryNode) other));
                  }
                }));
    return keeping(
        place,
        matrix.as(AggregationType.FILTERS, Options.NONE.with("filters", Options.of(cells))),
        1,
        Long.MAX_VALUE);
  }

  /** Pipelines must not see the extra buckets, so for them a selector drops those first. */
  private static AggregationNode keeping(
      Place place, AggregationNode standIn, long least, long most) {
    if (!place.isReadFromBeside() && place.children(AggregationType.BUCKET_SORT).isEmpty()) {
      return standIn;
    }
    Options script =
        Options.NONE
            .with("source", "params.count >= params.least && params.count <= params.most")
            .with("params", Options.NONE.with("least", least).with("most", most));
    AggregationNode selector =
        AggregationNode.of(
                "_kept", AggregationType.BUCKET_SELECTOR, null, Options.NONE.with("script", script))
            .withReferences(
                Options.NONE.with("buckets_path", Options.NONE.with("count", "_count")));
    return standIn.withChildren(Lists.prepend(selector, standIn.children()));
  }
}
