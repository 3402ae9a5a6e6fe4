package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;

/**
 * Full-text queries. The text is analysed as the field is, and no character in it is special.
 *
 * @param <S> the field's scope
 */
public interface TextQueries<S> extends Searchable<S, String>, MatchableText<S> {
  /** Matches any of the words, ranking documents with more and rarer ones first. */
  default MatchQuery<S> match(String text) {
    return new MatchQuery<>(Head.fullText("match", path(), text), Options.NONE);
  }

  /** Matches the words next to each other, in this order. */
  default PhraseClause<S, ?> matchPhrase(String text) {
    return new PhrasePrefixQuery<S>(Head.fullText("match_phrase", path(), text), Options.NONE);
  }

  /** As {@link #matchPhrase}, where the last word may be unfinished. */
  default PhrasePrefixQuery<S> matchPhrasePrefix(String text) {
    return new PhrasePrefixQuery<>(
        Head.fullText("match_phrase_prefix", path(), text), Options.NONE);
  }

  /** As {@link #match}, where the last word may be unfinished. */
  default MatchClause<S, ?> matchBoolPrefix(String text) {
    return new MatchQuery<S>(Head.fullText("match_bool_prefix", path(), text), Options.NONE);
  }

  /** Matches words by their order and nearness. */
  default SimpleQuery<S> intervals(Intervals rule) {
    Checks.present(rule, path() + ": the rule");
    return new SimpleQuery<>(
        Head.ranking("intervals", path(), rule.type, Fragment.of(rule.members)));
  }

  /** This field with a weight, for a query on several fields. */
  default MatchableText<S> boosted(double factor) {
    return MatchFields.boosted(FieldModel.of(this), factor);
  }

  /** Asks for the passages that matched, marked up. */
  default Highlight<S> highlight() {
    return Highlight.of(FieldModel.of(this));
  }
}
