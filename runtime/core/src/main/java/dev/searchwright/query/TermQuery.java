package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import java.nio.charset.StandardCharsets;

/**
 * Matches whole keywords: {@code term}, {@code prefix}, {@code wildcard} or {@code regexp}.
 *
 * @param <S> the scope it is valid in
 */
public final class TermQuery<S> extends Clause<S, TermQuery<S>> {
  private final FieldModel<?> field;

  TermQuery(FieldModel<?> field, String type, Fragment operand) {
    this(field, Head.exact(type, field.path(), "value", operand), Options.NONE);
  }

  private TermQuery(FieldModel<?> field, Head head, Options options) {
    super(head, options);
    this.field = field;
  }

  static <S> TermQuery<S> prefix(FieldModel<?> field, String text) {
    TermQuery<S> query = new TermQuery<>(field, "prefix", Head.text(field.path(), text));
    String longest = field.parameters().text("ignore_above");
    Checks.that(
        longest == null || text.length() <= Integer.parseInt(longest),
        query.head.describe("a prefix"),
        "can never match if it is longer than the values that are indexed (ignore_above)");
    query.requireShort("a prefix", text);
    return query;
  }

  /** Takes A to Z and a to z as the same. For other letters, give the field a normalizer. */
  public TermQuery<S> caseInsensitive() {
    String feature = "a case-insensitive " + head.type;
    if (head.type.equals("wildcard") || head.type.equals("regexp")) {
      // On doc values OpenSearch gets the first wrong, and Elasticsearch refuses the second.
      FieldRules.requireIndexed(field, feature);
    } else {
      requireShort(feature, Json.plain(head.operand));
    }
    return with(options.with("case_insensitive", true));
  }

  /** The engines make an automaton with a state for each byte, and refuse a longer one. */
  private void requireShort(String feature, String text) {
    Checks.that(
        text.getBytes(StandardCharsets.UTF_8).length <= 1000,
        head.describe(feature),
        "must be at most 1,000 bytes of UTF-8");
  }

  @Override
  TermQuery<S> with(Options changed) {
    return new TermQuery<>(field, head, changed);
  }
}
