package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregation;
import dev.searchwright.aggregation.Buckets;
import dev.searchwright.aggregation.KeyedBucket;
import dev.searchwright.aggregation.MultiBucketAggregation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What all aggregations with many buckets share: children, pipelines, and the check of their
 * buckets.
 */
final class Grouping {
  private Grouping() {}

  /** For an aggregation whose keys are the model's. */
  static <S, K, R extends Buckets<S, K>, A extends MultiBucketAggregation<S, K, R, A>> Probe<S> of(
      Dice dice, A bare, Children<S> children, Function<List<Element>, List<Group<K>>> model) {
    return of(dice, bare, children, key -> key, (result, elements) -> model.apply(elements));
  }

  /**
   * Attaches the children and perhaps pipelines.
   *
   * @param model the buckets in order, before any pipeline. It may check more of the result
   */
  static <S, K, M, R extends Buckets<S, K>, A extends MultiBucketAggregation<S, K, R, A>>
      Probe<S> of(
          Dice dice,
          A bare,
          Children<S> children,
          Function<K, M> modelKey,
          BiFunction<R, List<Element>, List<Group<M>>> model) {
    Pipelines<S> pipelines = Pipelines.any(dice, children);
    String type = bare.toString().split("\"", 3)[1];
    // A pipeline over rare terms may be sent with a selector.
    boolean needsPainless = type.equals("rare_terms") && !children.setting().hasAllModules();
    A whole = bare.with(children.aggregations()).with(pipelines.aggregations());
    Optional<Summing<S, K>> summing =
        dice.maybe(
            needsPainless ? 0 : 15, d -> Summing.any(d, whole, Pipelines.input(d, children)));
    List<Aggregation<S, ?>> all = new ArrayList<>(List.of(whole));
    summing.ifPresent(sibling -> all.add(sibling.aggregation()));
    return new Probe<>(
        all,
        (results, elements) -> {
          R result = results.get(whole);
          List<Group<M>> groups = pipelines.select(model.apply(result, elements));
          List<Group<M>> listed =
              verify(type, result.buckets(), modelKey, groups, pipelines.cut(groups), children);
          Map<K, List<Element>> byKey = new LinkedHashMap<>();
          for (int i = 0; i < listed.size(); i++) {
            pipelines.verify(result.buckets().get(i), listed.get(i).elements());
            byKey.put(result.buckets().get(i).key(), listed.get(i).elements());
          }
          summing.ifPresent(sibling -> sibling.check().accept(results, byKey));
        },
        List.of());
  }

  /** Checks the keys, counts, order and children of some buckets, and gives the group of each. */
  static <S, K, M> List<Group<M>> verify(
      String type,
      List<? extends KeyedBucket<S, K>> buckets,
      Function<K, M> modelKey,
      List<Group<M>> groups,
      Pipelines.Cut<M> cut,
      Children<S> children) {
    Map<M, Group<M>> byKey = groups.stream().collect(Collectors.toMap(Group::key, group -> group));
    List<Group<M>> listed = new ArrayList<>();
    for (KeyedBucket<S, K> bucket : buckets) {
      Group<M> group = byKey.get(modelKey.apply(bucket.key()));
      if (group == null || group.count() != bucket.count()) {
        throw new Verify.WrongAnswer(
            type, "got " + bucket.key() + "=" + bucket.count() + ", expected " + groups);
      }
      listed.add(group);
    }
    Verify.page(type, listed, groups, cut.order(), cut.from(), cut.size());
    for (int i = 0; i < listed.size(); i++) {
      children.verify(buckets.get(i)::get, listed.get(i).elements());
    }
    return listed;
  }
}
