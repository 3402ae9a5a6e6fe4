package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.Truth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a {@link Spans} into the queries on one field. */
final class SpanClauses {
  /** The built-in analyzers that split a text at spaces and hyphens, and lower its case. */
  private static final Set<String> LOWERING =
      Set.of(
          "standard",
          "simple",
          "stop",
          "pattern",
          "english",
          "french",
          "german",
          "spanish",
          "italian",
          "portuguese",
          "dutch",
          "danish",
          "norwegian",
          "swedish",
          "finnish",
          "russian");

  private static final Pattern NEVER_INDEXED = Pattern.compile("[\\s!#$%&()+/<=>@\\[\\]{|}~^-]");

  /** The most sequences that one rule is sent as. */
  private static final int MOST_SEQUENCES = 64;

  private SpanClauses() {}

  static OperandNode of(FieldModel<?> field, Spans rule) {
    Checks.that(
        field.type() != MappingType.MATCH_ONLY_TEXT && FieldRules.findsPhrases(field),
        field.path(),
        "is indexed without the positions that a span needs. Use match(…)");
    return clause(field, distributed(rule));
  }

  private static OperandNode clause(FieldModel<?> field, Spans rule) {
    if (rule.parts.isEmpty()) {
      String word = Objects.requireNonNull(rule.options.text("value"));
      requireIndexable(field, rule.type, word);
      OperandNode leaf = OperandNode.underField(rule.type, field, "value", Fragment.of(word));
      return rule.type == QueryType.SPAN_TERM
          ? leaf
          : OperandNode.of(QueryType.SPAN_MULTI, field, "match", leaf)
              .knowing(rule.depth, Truth.DEPENDS);
    }
    List<OperandNode> parts = Lists.map(rule.parts, part -> clause(field, part));
    Options members =
        switch (rule.type) {
          case SPAN_FIRST -> rule.options.with("match", parts.get(0));
          case SPAN_NOT -> rule.options.with("include", parts.get(0)).with("exclude", parts.get(1));
          case SPAN_CONTAINING ->
              rule.options.with("big", parts.get(0)).with("little", parts.get(1));
          case SPAN_WITHIN -> rule.options.with("little", parts.get(0)).with("big", parts.get(1));
          default -> rule.options.with("clauses", Fragment.array(parts));
        };
    return OperandNode.of(rule.type, field, members).knowing(rule.depth, Truth.DEPENDS);
  }

  /** Refuses a word that the field's analyzer is known never to index. */
  private static void requireIndexable(FieldModel<?> field, QueryType type, String word) {
    String analyzer = Objects.requireNonNullElse(field.parameters().text("analyzer"), "standard");
    Checks.that(
        type == QueryType.REGEXP
            || !LOWERING.contains(analyzer)
            || (word.equals(word.toLowerCase(Locale.ROOT)) && !NEVER_INDEXED.matcher(word).find()),
        field.path() + ": the span's word \"" + word + "\"",
        "is not analysed, and the "
            + analyzer
            + " analyzer indexes only single words in lower case. Write it so, or use intervals(…)."
            + " If the index has another analyzer, name it in @Text(analyzer)");
  }

  /**
   * The engines never go back to an alternative that they have passed, and so lose matches where
   * alternatives differ in length. A rule around those is sent once for each length.
   */
  private static Spans distributed(Spans rule) {
    List<Spans> parts = Lists.map(rule.parts, SpanClauses::distributed);
    if (rule.type == QueryType.SPAN_OR || parts.isEmpty()) {
      return new Spans(rule.type, parts, rule.options);
    }
    List<List<Spans>> sequences = List.of(List.of());
    for (int i = 0; i < parts.size(); i++) {
      // What is excluded has to stay whole.
      List<Spans> choices =
          i == 1 && rule.type == QueryType.SPAN_NOT
              ? List.of(parts.get(i))
              : byLength(parts.get(i));
      List<List<Spans>> longer = new ArrayList<>();
      for (List<Spans> start : sequences) {
        choices.forEach(choice -> longer.add(Lists.plus(start, choice)));
      }
      Checks.that(
          longer.size() <= MOST_SEQUENCES,
          "spans: a rule",
          "has over "
              + MOST_SEQUENCES
              + " combinations of alternatives that differ in length. Split it, or use intervals(…)");
      sequences = longer;
    }
    return anyOf(Lists.map(sequences, sequence -> new Spans(rule.type, sequence, rule.options)));
  }

  /** The alternatives of a rule, with those that are equally long joined again. */
  private static List<Spans> byLength(Spans rule) {
    List<Spans> choices = new ArrayList<>();
    Map<Integer, List<Spans>> alike = new LinkedHashMap<>();
    for (Spans choice : alternatives(rule)) {
      int length = length(choice);
      (length == 0 ? choices : alike.computeIfAbsent(length, key -> new ArrayList<>())).add(choice);
    }
    alike.values().forEach(group -> choices.add(anyOf(group)));
    return choices;
  }

  private static List<Spans> alternatives(Spans rule) {
    return rule.type == QueryType.SPAN_OR
        ? rule.parts.stream().flatMap(part -> alternatives(part).stream()).toList()
        : List.of(rule);
  }

  /** The number of words in each match; 0 if it varies. */
  private static int length(Spans rule) {
    List<Integer> lengths = Lists.map(rule.parts, SpanClauses::length);
    return switch (rule.type) {
      case SPAN_NEAR ->
          rule.options.isZero("slop")
                  && "true".equals(rule.options.text("in_order"))
                  && !lengths.contains(0)
              ? lengths.stream().mapToInt(Integer::intValue).sum()
              : 0;
      case SPAN_OR -> Set.copyOf(lengths).size() == 1 ? lengths.get(0) : 0;
      default -> lengths.isEmpty() ? 1 : lengths.get(0);
    };
  }

  private static Spans anyOf(List<Spans> choices) {
    return choices.size() == 1 ? choices.get(0) : Spans.anyOf(choices);
  }
}
