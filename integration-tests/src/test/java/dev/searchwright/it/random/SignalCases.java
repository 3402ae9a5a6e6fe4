package dev.searchwright.it.random;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.RankFeatures;
import dev.searchwright.annotation.SparseVector;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Ranking signals among other conditions: rank features on OpenSearch, and else a sparse vector.
 */
final class SignalCases {
  @Document(index = "items", name = "Features")
  record Features(@RankFeatures Map<String, Integer> signals) {}

  @Document(index = "items", name = "Tokens")
  record Tokens(@SparseVector Map<String, Integer> signals) {}

  private SignalCases() {}

  static Case any(Dice dice, Setting setting) {
    Corpus corpus = setting.corpus();
    Condition<Item> signal = signal(dice, setting);
    Condition<Item> other = Scores.tree(dice, corpus.scope(), 1);
    ToDoubleFunction<Element> sum =
        element -> Scores.of(signal, element) + Scores.of(other, element);
    Condition<Item> whole =
        switch (dice.below(5)) {
          case 0 -> signal;
          case 1 -> signal.and(other).scoring(sum);
          case 2 -> signal.or(other).scoring(sum);
          case 3 ->
              other
                  .as(
                      Queries.<Item>bool()
                          .must(other.query())
                          .should(signal.query())
                          .minimumShouldMatch(0))
                  .scoring(sum);
          default ->
              other
                  .and(Condition.of(signal.query().negate(), signal.meaning().negate()))
                  .scoring(other.score());
        };
    int size = dice.among(10, 3, 100);
    List<Double> best =
        whole.filter(corpus.documents()).stream()
            .map(element -> Scores.of(whole, element))
            .sorted(Comparator.reverseOrder())
            .limit(size)
            .toList();
    return Case.of(
        corpus.index().search().where(whole.query()).size(size),
        result -> {
          Verify.equal(
              "the best scores",
              result.hits().stream().map(hit -> hit.score().orElseThrow()).toList(),
              best);
          for (Hit<Item> hit : result.hits()) {
            Verify.equal(
                "a signal's score",
                hit.score().orElseThrow(),
                Scores.of(whole, corpus.element(hit.document())));
          }
        });
  }

  @SuppressWarnings("unchecked") // The two classes describe the items' own index.
  private static Condition<Item> signal(Dice dice, Setting setting) {
    String key = dice.among("a", "b", "c");
    int weight = dice.among(1, 2, 4);
    Query<?> query =
        setting.engine() == EngineKind.ELASTICSEARCH
            ? TokensFields.TOKENS.signals.sparseVector(Map.of(key, weight))
            : FeaturesFields.FEATURES.signals.key(key).linear().boost(weight);
    ToDoubleFunction<Element> score =
        element -> weight * ((Item) element.source).signals().getOrDefault(key, 0);
    return Condition.of((Query<Item>) query, element -> score.applyAsDouble(element) > 0)
        .scoring(score);
  }
}
