package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.SamplerAggregations;
import dev.searchwright.aggregation.SingleBucketAggregation;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Aggregations that make one bucket. */
final class SingleBuckets {
  private SingleBuckets() {}

  static <S> Probe<S> filter(Dice dice, Probes<S> below) {
    Condition<S> condition = Conditions.plain(dice, below.scope());
    return of(
        "filter", Aggregations.filter(condition.query()), below.children(dice), condition::filter);
  }

  static <S, V> Probe<S> missing(Dice dice, Attribute<S, V> field, Probes<S> below) {
    return of(
        "missing",
        field.aggregations().whereMissing(),
        below.children(dice),
        elements ->
            elements.stream().filter(element -> field.stored().apply(element).isEmpty()).toList());
  }

  /** It is large enough to take every element. */
  static <S> Probe<S> sampler(Dice dice, Probes<S> below) {
    return of(
        "sampler", below.scope().whole.sampler(5000), below.children(dice), elements -> elements);
  }

  /** It either takes every element, or has no children and takes few for each value. */
  static <S, V> Probe<S> diversified(Dice dice, Attribute<S, V> field, Probes<S> below) {
    if (field.isList() || !(field.aggregations() instanceof SamplerAggregations<S, V> values)) {
      return sampler(dice, below);
    }
    if (below.setting().corpus().layout().shards() > 1 || dice.chance(60)) {
      Probe<S> all =
          of(
              "diversified_sampler",
              values.diversifiedSampler(5000, 5000),
              below.children(dice),
              elements -> elements);
      // No order is by it, as that of multi-terms by a sampler is a known failure.
      return new Probe<>(all.aggregations(), all.check(), List.of());
    }
    int most = dice.among(1, 2, 5);
    return Probe.of(
        values.diversifiedSampler(5000, most),
        (bucket, elements) -> {
          long without =
              elements.stream().filter(one -> field.stored().apply(one).isEmpty()).count();
          long with =
              TermBuckets.groups(field, Optional.empty(), elements).stream()
                  .mapToLong(group -> Math.min(most, group.count()))
                  .sum();
          Verify.equal("diversified_sampler", bucket.count(), with + Math.min(most, without));
        });
  }

  static <S, C> Probe<S> nested(Dice dice, Scope.Door<S, C, ?> door, Probes<S> below) {
    return of(
        "nested", door.path().nested(), below.in(door.inner()).children(dice), Element::childrenOf);
  }

  static <S, P> Probe<S> reverse(Dice dice, Scope.Door<P, S, ?> door, Probes<S> below) {
    return of(
        "reverse_nested",
        door.path().reverseNested(),
        below.in(door.outer()).children(dice),
        elements -> elements.stream().map(element -> element.parent).distinct().toList());
  }

  static <S, C> Probe<S> of(
      String type,
      SingleBucketAggregation<S, C> bare,
      Children<C> children,
      UnaryOperator<List<Element>> select) {
    SingleBucketAggregation<S, C> whole = bare.with(children.aggregations());
    Probe<S> probe =
        Probe.of(
                whole,
                (bucket, elements) -> {
                  List<Element> inside = select.apply(elements);
                  Verify.equal(type, bucket.count(), (long) inside.size());
                  children.verify(bucket::get, inside);
                })
            .measuring(whole.docCount(), elements -> select.apply(elements).size());
    for (Probe.Gauge<C> gauge : children.gauges()) {
      probe =
          probe.measuring(
              whole.measure(gauge.measure()),
              elements -> gauge.value().applyAsDouble(select.apply(elements)));
    }
    return probe;
  }
}
