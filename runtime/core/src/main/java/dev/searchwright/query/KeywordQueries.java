package dev.searchwright.query;

import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * Queries on keywords. Ranges and patterns work on the stored text.
 *
 * @param <S> the field's scope
 * @param <V> the Java type of one of its values
 */
public interface KeywordQueries<S, V> extends RangeQueries<S, V>, SetQueries<S, V>, Matchable<S> {
  @Override
  default TermQuery<S> eq(V value) {
    FieldModel<V> field = FieldModel.of(this);
    return new TermQuery<>(field, QueryType.TERM, field.term(value));
  }

  /** Matches values that start with this text, in which no character is special. */
  default TermQuery<S> prefix(String text) {
    return TermQuery.prefix(FieldModel.of(this), text);
  }

  /**
   * Matches whole values by a pattern, where {@code *} is any text and {@code ?} any character.
   * Pass a user's text through {@link Escape#wildcard}.
   */
  default TermQuery<S> wildcard(String pattern) {
    return new TermQuery<>(
        FieldModel.of(this), QueryType.WILDCARD, TextOperands.text(path(), pattern));
  }

  /**
   * Matches whole values by a Lucene regular expression, which only the engine checks. Pass a
   * user's text through {@link Escape#regexp}.
   */
  default TermQuery<S> regexp(String pattern) {
    return new TermQuery<>(
        FieldModel.of(this), QueryType.REGEXP, TextOperands.text(path(), pattern));
  }

  /**
   * Matches values that are a few edits from this text: more for a longer text, and two at most.
   */
  default FuzzyQuery<S> fuzzy(String text) {
    return new FuzzyQuery<>(
        OperandNode.underField(
            QueryType.FUZZY, FieldModel.of(this), "value", TextOperands.text(path(), text)));
  }

  /** This field with a weight, for a query on several fields. */
  default Matchable<S> boosted(double factor) {
    return MatchFields.boosted(FieldModel.of(this), factor);
  }

  /** Asks for the values that matched, marked up. */
  default Highlight<S> highlight() {
    return Highlight.of(FieldModel.of(this));
  }
}
