package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Durations;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.tree.BoolNode;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.value.DateMath;
import dev.searchwright.value.Distance;
import dev.searchwright.value.GeoPoint;
import dev.searchwright.value.Script;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Queries that belong to no single field.
 *
 * <pre>{@code
 * Query<Product> form = Queries.allOf(
 *     Queries.multiMatch(text, PRODUCT.name.boosted(3), PRODUCT.description),
 *     Queries.ifPresent(maxPrice, PRODUCT.price::lte));
 * }</pre>
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Queries {
  private Queries() {}

  /** Matches every document. */
  public static <S> Query<S> matchAll() {
    return Condition.all();
  }

  /** Matches no document. */
  public static <S> Query<S> matchNone() {
    return Condition.none();
  }

  /**
   * No condition: {@code and}, {@code or} and {@code where} drop it, and its negation is absent.
   */
  public static <S> Query<S> absent() {
    return Condition.absent();
  }

  /**
   * An optional condition: absent if the value is null, as in {@code ifPresent(country,
   * PRODUCT.seller.country::eq)}. An empty collection is a value like any other.
   */
  public static <S, T> Query<S> ifPresent(
      @Nullable T value, Function<T, ? extends Query<S>> condition) {
    return value == null ? absent() : Checks.present(condition.apply(value), "A condition");
  }

  /** Matches where all match; with none given, everywhere. */
  @SafeVarargs
  public static <S> Query<S> allOf(Query<S>... queries) {
    return allOf(Arrays.asList(queries));
  }

  /** Matches where all match; with none given, everywhere. */
  public static <S> Query<S> allOf(Collection<? extends Query<S>> queries) {
    // Not matchAll() itself, which is how a caller says "every document" to a delete.
    return Checks.present(queries, "The conditions").isEmpty() ? bool() : join(true, queries);
  }

  /** Matches where any matches; with none given, nowhere. */
  @SafeVarargs
  public static <S> Query<S> anyOf(Query<S>... queries) {
    return anyOf(Arrays.asList(queries));
  }

  /** Matches where any matches; with none given, nowhere. */
  public static <S> Query<S> anyOf(Collection<? extends Query<S>> queries) {
    return Checks.present(queries, "The conditions").isEmpty() ? matchNone() : join(false, queries);
  }

  /** Matches exactly the documents that a query does not; the same as its {@link Query#negate}. */
  public static <S> Query<S> not(Query<S> query) {
    return Checks.present(query, "A condition").negate();
  }

  /**
   * An empty {@code bool} query, for full control. {@code PRODUCT.bool()} needs no type argument.
   */
  public static <S> BoolQuery<S> bool() {
    return new BoolQuery<>(BoolNode.EMPTY);
  }

  /** Matches any of the words in any of the fields, ranking by the best field. */
  @SafeVarargs
  public static <S> MultiMatchQuery<S> multiMatch(
      String text, Matchable<S> field, Matchable<S>... more) {
    return new MultiMatchQuery<>(multi(text, MatchFields.of(field, more).options()));
  }

  /** Looks for each word in any of the fields, as for a name that is split over two. */
  @SafeVarargs
  public static <S> CrossFieldsQuery<S> multiMatchCrossFields(
      String text, Matchable<S> field, Matchable<S>... more) {
    return new CrossFieldsQuery<>(
        multi(text, MatchFields.of(field, more).options().with("type", "cross_fields")));
  }

  /** Matches the phrase in any of the fields. */
  @SafeVarargs
  public static <S> PhraseClause<S, ?> multiMatchPhrase(
      String text, Matchable<S> field, Matchable<S>... more) {
    return new PhrasePrefixQuery<S>(
        multi(text, MatchFields.of(field, more).withPhrases().options().with("type", "phrase")));
  }

  /** Matches the phrase in any of the text fields, where the last word may be unfinished. */
  @SafeVarargs
  public static <S> PhrasePrefixQuery<S> multiMatchPhrasePrefix(
      String text, MatchableText<S> field, MatchableText<S>... more) {
    return new PhrasePrefixQuery<>(
        multi(
            text,
            MatchFields.of(field, more).withPhrases().options().with("type", "phrase_prefix")));
  }

  /** Matches any of the words in any of the fields, where the last word may be unfinished. */
  @SafeVarargs
  public static <S> MatchClause<S, ?> multiMatchBoolPrefix(
      String text, Matchable<S> field, Matchable<S>... more) {
    return new MatchQuery<S>(
        multi(text, MatchFields.of(field, more).options().with("type", "bool_prefix")));
  }

  /** Searches text fields with one analyzer as if they were one field. OpenSearch 2 lacks it. */
  @SafeVarargs
  public static <S> WordsClause<S, ?> combinedFields(
      String text, MatchableText<S> field, MatchableText<S>... more) {
    return new MatchQuery<S>(
        TextOperands.onFields(
            QueryType.COMBINED_FIELDS, text, MatchFields.of(field, more).combinable().options()));
  }

  /**
   * A query in Lucene's syntax, which can name any field and fails on a syntax error. Pass a user's
   * text through {@link Escape#queryString}.
   */
  @SafeVarargs
  public static <S> QueryStringQuery<S> queryString(
      String syntax, Matchable<S> field, Matchable<S>... more) {
    return new QueryStringQuery<>(
        TextOperands.onFields(
            QueryType.QUERY_STRING,
            syntax,
            MatchFields.of(field, more).withPhrasesIn(syntax).options()));
  }

  /**
   * A query with the operators {@code + | - " * ( ) ~}, which keeps to the fields and forgives bad
   * syntax.
   */
  @SafeVarargs
  public static <S> QueryStringQuery<S> simpleQueryString(
      String syntax, Matchable<S> field, Matchable<S>... more) {
    return new QueryStringQuery<>(
        TextOperands.onFields(
            QueryType.SIMPLE_QUERY_STRING,
            syntax,
            MatchFields.of(field, more).withPhrasesIn(syntax).options()));
  }

  /** Finds documents that share the most telling words of a text. */
  @SafeVarargs
  public static <S> MoreLikeThisQuery<S> moreLikeThis(
      String text, TextQueries<S> field, TextQueries<S>... more) {
    return MoreLikeThisQuery.on(MatchFields.of(field, more)).like(text);
  }

  /** Finds other documents that share the most telling words of the one with this id. */
  @SafeVarargs
  public static <S> MoreLikeThisQuery<S> moreLikeDocument(
      String id, TextQueries<S> field, TextQueries<S>... more) {
    return MoreLikeThisQuery.on(MatchFields.of(field, more)).likeDocument(id);
  }

  /** As {@code multiMatch}, on fields that are chosen at run time. */
  public static <S> MultiMatchQuery<S> multiMatch(
      String text, Collection<? extends Matchable<S>> fields) {
    return multiMatch(text, MatchFields.<S>of(fields));
  }

  /** As {@code multiMatchCrossFields}, on fields that are chosen at run time. */
  public static <S> CrossFieldsQuery<S> multiMatchCrossFields(
      String text, Collection<? extends Matchable<S>> fields) {
    return multiMatchCrossFields(text, MatchFields.<S>of(fields));
  }

  /** As {@code multiMatchPhrase}, on fields that are chosen at run time. */
  public static <S> PhraseClause<S, ?> multiMatchPhrase(
      String text, Collection<? extends Matchable<S>> fields) {
    return multiMatchPhrase(text, MatchFields.<S>of(fields));
  }

  /** As {@code multiMatchPhrasePrefix}, on fields that are chosen at run time. */
  public static <S> PhrasePrefixQuery<S> multiMatchPhrasePrefix(
      String text, Collection<? extends MatchableText<S>> fields) {
    return multiMatchPhrasePrefix(text, MatchFields.<S>of(fields));
  }

  /** As {@code multiMatchBoolPrefix}, on fields that are chosen at run time. */
  public static <S> MatchClause<S, ?> multiMatchBoolPrefix(
      String text, Collection<? extends Matchable<S>> fields) {
    return multiMatchBoolPrefix(text, MatchFields.<S>of(fields));
  }

  /** As {@code combinedFields}, on fields that are chosen at run time. */
  public static <S> WordsClause<S, ?> combinedFields(
      String text, Collection<? extends MatchableText<S>> fields) {
    return combinedFields(text, MatchFields.<S>of(fields));
  }

  /** As {@code queryString}, on fields that are chosen at run time. */
  public static <S> QueryStringQuery<S> queryString(
      String syntax, Collection<? extends Matchable<S>> fields) {
    return queryString(syntax, MatchFields.<S>of(fields));
  }

  /** As {@code simpleQueryString}, on fields that are chosen at run time. */
  public static <S> QueryStringQuery<S> simpleQueryString(
      String syntax, Collection<? extends Matchable<S>> fields) {
    return simpleQueryString(syntax, MatchFields.<S>of(fields));
  }

  /** As {@code moreLikeThis}, on fields that are chosen at run time. */
  public static <S> MoreLikeThisQuery<S> moreLikeThis(
      String text, Collection<? extends TextQueries<S>> fields) {
    return MoreLikeThisQuery.on(MatchFields.of(fields)).like(text);
  }

  /** As {@code moreLikeDocument}, on fields that are chosen at run time. */
  public static <S> MoreLikeThisQuery<S> moreLikeDocument(
      String id, Collection<? extends TextQueries<S>> fields) {
    return MoreLikeThisQuery.on(MatchFields.of(fields)).likeDocument(id);
  }

  /** Fields that are chosen at run time, as one argument of a query on several. */
  public static <S> Matchable<S> fields(Collection<? extends Matchable<S>> fields) {
    return MatchFields.of(fields);
  }

  /** The same for a query that takes only text fields. */
  public static <S> MatchableText<S> textFields(Collection<? extends MatchableText<S>> fields) {
    return MatchFields.of(fields);
  }

  /** Gives every match the score 1, or its {@code boost}. */
  public static <S> SimpleQuery<S> constantScore(Query<S> condition) {
    return SimpleQuery.constantScore(Checks.present(condition, "A condition"), true);
  }

  /** Matches a query, and multiplies by a factor from 0 to 1 the score of what another matches. */
  public static <S> SimpleQuery<S> boosting(Query<S> query, Query<S> demoted, double factor) {
    QueryNode given = NodeValues.condition(demoted);
    QueryNode negative = given.isAbsent() ? LiteralNode.NONE : given;
    return new SimpleQuery<S>(
            ranking(QueryType.BOOSTING, "positive", query)
                .holding(negative.depth(), Options.NONE.with("negative", negative)))
        .withFraction("negative_boost", factor);
  }

  /** Matches where any matches, with the best one's score; with none given, nowhere. */
  @SafeVarargs
  public static <S> DisMaxQuery<S> disMax(Query<S>... queries) {
    return disMax(Arrays.asList(queries));
  }

  /** Matches where any matches, with the best one's score; with none given, nowhere. */
  public static <S> DisMaxQuery<S> disMax(Collection<? extends Query<S>> queries) {
    return DisMaxQuery.of(Checks.present(queries, "The conditions"));
  }

  /** Matches a query, and changes its scores by the functions that you {@code add}. */
  public static <S> FunctionScoreQuery<S> functionScore(Query<S> query) {
    return new FunctionScoreQuery<>(ranking(QueryType.FUNCTION_SCORE, "query", query));
  }

  /** Matches where a script returns true. */
  public static <S> SimpleQuery<S> script(Script script) {
    return new SimpleQuery<>(
        OperandNode.of(
            QueryType.SCRIPT, null, "script", Fragment.of(Checks.present(script, "The script"))));
  }

  /** Matches a query, with the score that a script works out from {@code _score} and the fields. */
  public static <S> ScriptScoreQuery<S> scriptScore(Query<S> query, Script script) {
    return new ScriptScoreQuery<>(
        ranking(QueryType.SCRIPT_SCORE, "query", query).with(Options.NONE.with("script", script)));
  }

  /** Matches documents with a date, scoring 1 at the origin and a half at {@code pivot} from it. */
  public static <S, V, F extends DateQueries<S, V> & Sortable<S, V>> SimpleQuery<S> distanceFeature(
      F field, V origin, Duration pivot) {
    return nearInTime(
        FieldModel.of(field), DateOperands.origin(FieldModel.of(field), origin), pivot);
  }

  /** Matches documents with a date, scoring 1 at the origin and a half at {@code pivot} from it. */
  public static <S, V, F extends DateQueries<S, V> & Sortable<S, V>> SimpleQuery<S> distanceFeature(
      F field, DateMath origin, Duration pivot) {
    return nearInTime(
        FieldModel.of(field), DateOperands.origin(FieldModel.of(field), origin), pivot);
  }

  /**
   * Matches documents with a point, scoring 1 at the origin and a half at {@code pivot} from it.
   */
  public static <S> SimpleQuery<S> distanceFeature(
      DistanceSortable<S> field, GeoPoint origin, Distance pivot) {
    FieldModel<GeoPoint> model = FieldModel.of(field);
    return near(
        model,
        model.operand(origin),
        Fragment.of(Limits.positive(pivot, model.path() + ": pivot")));
  }

  /**
   * A query written as JSON, for what is not modelled. It must be one well-formed object, and only
   * the engine checks more. Never build it from a user's input.
   */
  public static <S> Query<S> raw(String json) {
    return Query.of(LiteralNode.raw(Json.checkedObject(json, "A raw query")));
  }

  private static ClauseNode multi(String text, Options fields) {
    return TextOperands.onFields(QueryType.MULTI_MATCH, text, fields);
  }

  private static OperandNode ranking(QueryType type, String name, Query<?> query) {
    return OperandNode.ranking(type, name, NodeValues.condition(query));
  }

  private static <S> SimpleQuery<S> nearInTime(
      FieldModel<?> field, Fragment origin, Duration pivot) {
    // On doc values alone, OpenSearch finds nothing.
    FieldRules.requireIndexed(field, "distanceFeature");
    return near(field, origin, Fragment.of(Durations.text(pivot, field.path() + ": pivot")));
  }

  private static <S> SimpleQuery<S> near(FieldModel<?> field, Fragment origin, Fragment pivot) {
    return new SimpleQuery<>(
        OperandNode.of(
            QueryType.DISTANCE_FEATURE,
            field,
            Options.NONE.with("field", field.path()).with("origin", origin).with("pivot", pivot)));
  }

  private static <S> Query<S> join(boolean all, Collection<? extends Query<S>> queries) {
    Query<S> joined = absent();
    for (Query<S> query : queries) {
      joined = all ? joined.and(query) : joined.or(query);
    }
    return joined;
  }
}
