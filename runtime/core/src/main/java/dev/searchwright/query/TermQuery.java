package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;
import java.nio.charset.StandardCharsets;

/**
 * Matches whole keywords: {@code term}, {@code prefix}, {@code wildcard} or {@code regexp}.
 *
 * @param <S> the scope it is valid in
 */
public final class TermQuery<S> extends Clause<S, TermQuery<S>> {
  private final FieldModel<?> field;

  TermQuery(FieldModel<?> field, QueryType type, Fragment operand) {
    this(field, OperandNode.underField(type, field, "value", operand));
  }

  private TermQuery(FieldModel<?> field, ClauseNode clause) {
    super(clause);
    this.field = field;
  }

  static <S> TermQuery<S> prefix(FieldModel<?> field, String text) {
    TermQuery<S> query =
        new TermQuery<>(field, QueryType.PREFIX, TextOperands.text(field.path(), text));
    String longest = field.parameters().text("ignore_above");
    Checks.that(
        longest == null || text.length() <= Integer.parseInt(longest),
        query.describe("a prefix"),
        "can never match if it is longer than the values that are indexed (ignore_above)");
    query.requireShort("a prefix", text);
    return query;
  }

  /** Takes A to Z and a to z as the same. For other letters, give the field a normalizer. */
  public TermQuery<S> caseInsensitive() {
    String feature = "a case-insensitive " + clause.type();
    if (clause.type() == QueryType.WILDCARD || clause.type() == QueryType.REGEXP) {
      // On doc values OpenSearch gets the first wrong, and Elasticsearch refuses the second.
      FieldRules.requireIndexed(field, feature);
    } else {
      requireShort(feature, Json.plain(((OperandNode) clause).operand()));
    }
    return with(options.with("case_insensitive", true));
  }

  /** The engines make an automaton with a state for each byte, and refuse a longer one. */
  private void requireShort(String feature, String text) {
    Checks.that(
        text.getBytes(StandardCharsets.UTF_8).length <= 1000,
        describe(feature),
        "must be at most 1,000 bytes of UTF-8");
  }

  @Override
  TermQuery<S> copy(ClauseNode changed) {
    return new TermQuery<>(field, changed);
  }
}
