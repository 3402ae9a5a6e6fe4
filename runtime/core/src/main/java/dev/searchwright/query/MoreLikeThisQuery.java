package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/**
 * Finds documents that share the most telling words of some texts or documents.
 *
 * @param <S> the scope it is valid in
 */
public final class MoreLikeThisQuery<S> extends Clause<S, MoreLikeThisQuery<S>> {
  MoreLikeThisQuery(ClauseNode clause) {
    super(clause);
  }

  @Override
  MoreLikeThisQuery<S> copy(ClauseNode changed) {
    return new MoreLikeThisQuery<>(changed);
  }

  static <S> MoreLikeThisQuery<S> on(MatchFields<S> fields) {
    return new MoreLikeThisQuery<>(
        OperandNode.of(QueryType.MORE_LIKE_THIS, null, fields.withTermVectors().options()));
  }

  /** Adds a text to take words from. */
  public MoreLikeThisQuery<S> like(String text) {
    return with(options.append("like", TextOperands.text("more_like_this", text)));
  }

  /** Adds a document of the searched index to take words from. It is left out of the hits. */
  public MoreLikeThisQuery<S> likeDocument(String id) {
    Checks.notBlank(id, describe("the id"));
    MatchFields.requireFoundById(options);
    return with(options.append("like", Fragment.of(Options.NONE.with("_id", id))));
  }

  /** Adds a text whose words are not to be taken. */
  public MoreLikeThisQuery<S> unlike(String text) {
    return with(options.append("unlike", TextOperands.text("more_like_this", text)));
  }

  /** Lets the liked documents be hits too. */
  public MoreLikeThisQuery<S> includeLiked() {
    return with(options.with("include", true));
  }

  /** Takes only words that the input has this often; 2 by default. */
  public MoreLikeThisQuery<S> minTermFrequency(int times) {
    return withCount("min_term_freq", 1, times);
  }

  /** Takes only words that at least this many documents have; 5 by default. */
  public MoreLikeThisQuery<S> minDocFrequency(int documents) {
    return withCount("min_doc_freq", 1, documents);
  }

  /** Takes only words that at most this many documents have. */
  public MoreLikeThisQuery<S> maxDocFrequency(int documents) {
    return withCount("max_doc_freq", 1, documents);
  }

  /** Takes at most this many words; 25 by default. */
  public MoreLikeThisQuery<S> maxQueryTerms(int words) {
    return withCount("max_query_terms", 1, words);
  }

  /** Requires this share of the words taken, rounded down; 30 by default. */
  public MoreLikeThisQuery<S> minimumShouldMatchPercent(int percent) {
    return withPercent("minimum_should_match", percent);
  }
}
