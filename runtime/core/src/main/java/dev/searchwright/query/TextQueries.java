package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * Full-text queries. The text is analysed as the field is, and no character in it is special.
 *
 * @param <S> the field's scope
 */
public interface TextQueries<S> extends Searchable<S, String>, MatchableText<S> {
  /** Matches any of the words, ranking documents with more and rarer ones first. */
  default MatchQuery<S> match(String text) {
    return new MatchQuery<>(TextOperands.onField(QueryType.MATCH, this, text));
  }

  /** Matches the words next to each other, in this order. */
  default PhraseClause<S, ?> matchPhrase(String text) {
    return new PhrasePrefixQuery<S>(TextOperands.onField(QueryType.MATCH_PHRASE, this, text));
  }

  /** As {@link #matchPhrase}, where the last word may be unfinished. */
  default PhrasePrefixQuery<S> matchPhrasePrefix(String text) {
    return new PhrasePrefixQuery<>(TextOperands.onField(QueryType.MATCH_PHRASE_PREFIX, this, text));
  }

  /** As {@link #match}, where the last word may be unfinished. */
  default MatchClause<S, ?> matchBoolPrefix(String text) {
    return new MatchQuery<S>(TextOperands.onField(QueryType.MATCH_BOOL_PREFIX, this, text));
  }

  /**
   * Matches one word exactly as the analyzer indexed it, which is usually in lower case. The word
   * itself is not analysed; for a user's text, use {@link #match}.
   */
  default TermQuery<S> token(String word) {
    return new TermQuery<>(FieldModel.of(this), QueryType.TERM, TextOperands.text(path(), word));
  }

  /** Matches an indexed word that starts with this text, in which no character is special. */
  default TermQuery<S> tokenPrefix(String text) {
    return TermQuery.prefix(FieldModel.of(this), text);
  }

  /**
   * Matches an indexed word by a pattern with {@code *} and {@code ?}; see {@link Escape#wildcard}.
   */
  default TermQuery<S> tokenWildcard(String pattern) {
    return new TermQuery<>(
        FieldModel.of(this), QueryType.WILDCARD, TextOperands.text(path(), pattern));
  }

  /** Matches an indexed word by a Lucene regular expression; see {@link Escape#regexp}. */
  default TermQuery<S> tokenRegexp(String pattern) {
    return new TermQuery<>(
        FieldModel.of(this), QueryType.REGEXP, TextOperands.text(path(), pattern));
  }

  /** Matches words by their order and nearness. */
  default SimpleQuery<S> intervals(Intervals rule) {
    Checks.present(rule, path() + ": the rule");
    return new SimpleQuery<>(
        OperandNode.underField(
            QueryType.INTERVALS, FieldModel.of(this), rule.type, Fragment.of(rule.members)));
  }

  /** Matches indexed words by their positions. All of the rule applies to this one field. */
  default SimpleQuery<S> spans(Spans rule) {
    return new SimpleQuery<>(
        SpanClauses.of(FieldModel.of(this), Checks.present(rule, path() + ": the rule")));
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
