package dev.searchwright.it.random;

import static dev.searchwright.it.random.ItemFields.ITEM;

import dev.searchwright.query.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A span with its meaning: every stretch of a text's words that it matches. */
record SpanRule(Spans span, Function<List<String>, List<Stretch>> meaning) {
  /** The words from one position up to, not including, another. */
  record Stretch(int start, int end) {}

  static Condition<Item> condition(Dice dice) {
    SpanRule rule = any(dice, Pools.WORDS, 1);
    return Condition.of(
        ITEM.text.spans(rule.span), element -> rule.matches(((Item) element.source).text()));
  }

  /** Only the outermost {@code near} has slop, as an inner one stands for its shortest matches. */
  static SpanRule any(Dice dice, List<String> words, int depth) {
    return dice.maybe(50, d -> near(several(d, words, depth), d.below(3), !d.chance(40)))
        .orElseGet(() -> exact(dice, words, depth + 1));
  }

  boolean matches(String text) {
    return !text.isEmpty() && !meaning.apply(List.of(text.split(" "))).isEmpty();
  }

  private static SpanRule exact(Dice dice, List<String> words, int depth) {
    if (depth == 0) {
      return word(dice, dice.pick(words));
    }
    Function<Dice, SpanRule> part = d -> exact(d, words, depth - 1);
    return dice.oneOf(
        "spans",
        List.of(
            part,
            d -> near(several(d, words, depth - 1), 0, true),
            d -> near(several(d, words, depth - 1), 0, true),
            d -> anyOf(several(d, words, depth - 1)),
            d -> anyOf(several(d, words, depth - 1)),
            d -> part.apply(d).filtered(d, part.apply(d))));
  }

  private static List<SpanRule> several(Dice dice, List<String> words, int depth) {
    return Stream.generate(() -> exact(dice, words, depth)).limit(2 + dice.below(2)).toList();
  }

  private static SpanRule word(Dice dice, String word) {
    return switch (dice.below(8)) {
      case 5 -> where(Spans.tokenPrefix(word), other -> other.startsWith(word));
      case 6 -> where(Spans.tokenWildcard("*" + word), other -> other.endsWith(word));
      case 7 -> where(Spans.tokenRegexp(word + ".?"), other -> other.matches(word + ".?"));
      default -> where(Spans.token(word), word::equals);
    };
  }

  private static SpanRule where(Spans span, Predicate<String> test) {
    return new SpanRule(
        span,
        text ->
            IntStream.range(0, text.size())
                .filter(at -> test.test(text.get(at)))
                .mapToObj(at -> new Stretch(at, at + 1))
                .toList());
  }

  private static SpanRule anyOf(List<SpanRule> parts) {
    return new SpanRule(
        Spans.anyOf(parts.stream().map(SpanRule::span).toList()),
        text ->
            parts.stream().flatMap(part -> part.meaning.apply(text).stream()).distinct().toList());
  }

  private static SpanRule near(List<SpanRule> parts, int slop, boolean wantsOrder) {
    List<Spans> spans = parts.stream().map(SpanRule::span).toList();
    boolean ordered = wantsOrder || spans.stream().distinct().count() < spans.size();
    Spans.Near near = Spans.near(spans).slop(slop);
    return new SpanRule(
        ordered ? near : near.unordered(),
        text -> {
          List<List<Stretch>> choices = List.of(List.of());
          for (SpanRule part : parts) {
            List<List<Stretch>> longer = new ArrayList<>();
            for (Stretch next : part.meaning.apply(text)) {
              choices.stream()
                  .filter(so -> !ordered || so.isEmpty() || so.get(so.size() - 1).end <= next.start)
                  .forEach(so -> longer.add(Stream.concat(so.stream(), Stream.of(next)).toList()));
            }
            choices = longer;
          }
          return choices.stream().flatMap(choice -> whole(choice, slop)).distinct().toList();
        });
  }

  private static Stream<Stretch> whole(List<Stretch> parts, int slop) {
    int start = parts.stream().mapToInt(Stretch::start).min().orElseThrow();
    int end = parts.stream().mapToInt(Stretch::end).max().orElseThrow();
    int covered = parts.stream().mapToInt(part -> part.end - part.start).sum();
    return end - start - covered <= slop ? Stream.of(new Stretch(start, end)) : Stream.empty();
  }

  private SpanRule filtered(Dice dice, SpanRule other) {
    int before = dice.below(3);
    int after = dice.below(3);
    return switch (dice.below(5)) {
      case 0 ->
          new SpanRule(
              span.inFirst(1 + before + after),
              text ->
                  meaning.apply(text).stream().filter(a -> a.end <= 1 + before + after).toList());
      case 1 ->
          having(
              span.containing(other.span),
              other,
              true,
              (a, b) -> a.start <= b.start && b.end <= a.end);
      case 2 ->
          having(
              span.within(other.span), other, true, (a, b) -> b.start <= a.start && a.end <= b.end);
      case 3 ->
          having(
              span.notOverlapping(other.span),
              other,
              false,
              (a, b) -> b.start < a.end && a.start < b.end);
      default ->
          having(
              span.notNear(other.span, before, after),
              other,
              false,
              (a, b) -> b.start < a.end + after && a.start - before < b.end);
    };
  }

  private SpanRule having(
      Spans joined, SpanRule other, boolean wanted, BiPredicate<Stretch, Stretch> relation) {
    return new SpanRule(
        joined,
        text -> {
          List<Stretch> others = other.meaning.apply(text);
          return meaning.apply(text).stream()
              .filter(a -> others.stream().anyMatch(b -> relation.test(a, b)) == wanted)
              .toList();
        });
  }
}
