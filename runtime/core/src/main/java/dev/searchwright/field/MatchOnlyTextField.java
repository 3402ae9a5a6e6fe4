package dev.searchwright.field;

import dev.searchwright.query.MatchableText;
import dev.searchwright.query.PhraseClause;
import dev.searchwright.query.PhrasePrefixQuery;

/**
 * A {@code match_only_text}. It keeps no positions, and finds a phrase by reading the stored text.
 *
 * @param <S> its scope
 */
public class MatchOnlyTextField<S> extends WordsField<S> implements MatchableText<S> {
  /** For generated code. */
  public MatchOnlyTextField(Declaration declaration) {
    super(declaration);
  }

  /** Matches the words next to each other, in this order. */
  public final PhraseClause<S, ?> matchPhrase(String text) {
    return asText().matchPhrase(text);
  }

  /** As {@link #matchPhrase}, where the last word may be unfinished. */
  public final PhrasePrefixQuery<S> matchPhrasePrefix(String text) {
    return asText().matchPhrasePrefix(text);
  }

  @Override
  public final MatchableText<S> boosted(double factor) {
    return asText().boosted(factor);
  }
}
