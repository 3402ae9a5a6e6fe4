package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The form in which a document holds a query. It is permanent, and the same for both engines.
 *
 * <p>A query that scores is stored as its JSON, one that only filters as the one {@code filter} of
 * a {@code bool}, and no condition as an empty {@code bool}. A scoring query that would be taken
 * for one of those is the one {@code must} of a {@code bool}. So what is read equals what was
 * written.
 */
public final class StoredQueries {
  private static final String EMPTY = "{\"bool\":{}}";

  private StoredQueries() {}

  public static String write(QueryNode query) {
    if (query.isAbsent()) {
      return EMPTY;
    }
    String json = query.toString();
    if (!query.scores()) {
      return wrapped("filter", json);
    }
    return isMarked(json) ? wrapped("must", json) : json;
  }

  /** Reads any compact JSON object, also one that another program stored. */
  public static QueryNode read(String stored) {
    if (stored.equals(EMPTY)) {
      return LiteralNode.ABSENT;
    }
    String filter = only("filter", stored);
    if (LiteralNode.ALL.json().json().equals(filter)) {
      return LiteralNode.ALL;
    }
    String json =
        filter != null
            ? filter
            : isMarked(stored) ? Objects.requireNonNull(only("must", stored)) : stored;
    return LiteralNode.stored(json, truth(new Fragment.Raw(json).parsed()), filter == null, stored);
  }

  private static boolean isMarked(String json) {
    String must = only("must", json);
    return json.equals(EMPTY) || only("filter", json) != null || (must != null && isMarked(must));
  }

  private static String wrapped(String occur, String json) {
    return "{\"bool\":{\"" + occur + "\":[" + json + "]}}";
  }

  /** The clause of a {@code bool} that has nothing else; null for any other query. */
  private static @Nullable String only(String occur, String json) {
    if (!json.startsWith("{\"bool\":{\"" + occur + "\":[{")) {
      return null;
    }
    List<String> clauses =
        Json.read(json)
            .requiredMember(
                "bool", bool -> bool.requiredMember(occur, in -> in.list(JsonIn::rawValue)));
    return json.equals(wrapped(occur, clauses.get(0))) ? clauses.get(0) : null;
  }

  /** The values of a member that is one clause or an array of them. */
  public static List<Fragment> clauses(Options body, String member) {
    Fragment value = body.get(member);
    return value instanceof JsonArray array
        ? array.elements()
        : value == null ? List.of() : List.of(value);
  }

  /** A delete or an update by a stored query has the same guard as by the one that was written. */
  private static Truth truth(Fragment query) {
    Map<String, Fragment> members = query instanceof Options clause ? clause.toMap() : Map.of();
    String type = members.keySet().stream().findFirst().orElse("");
    if (!(members.get(type) instanceof Options body) || body.has("min_score")) {
      return Truth.DEPENDS;
    }
    return switch (type) {
      case "match_all" -> Truth.ALWAYS;
      case "match_none" -> Truth.NEVER;
      case "constant_score" -> all(body, "filter");
      case "function_score", "script_score" -> all(body, "query");
      case "boosting" -> all(body, "positive");
      case "dis_max" -> any(body, "queries");
      case "ids" -> clauses(body, "values").isEmpty() ? Truth.NEVER : Truth.DEPENDS;
      case "terms" ->
          body.toMap().values().stream()
                  .anyMatch(
                      value -> value instanceof JsonArray values && values.elements().isEmpty())
              ? Truth.NEVER
              : Truth.DEPENDS;
      case "bool" ->
          all(body, "must")
              .and(all(body, "filter"))
              .and(any(body, "must_not").not())
              .and(should(body));
      default -> Truth.DEPENDS;
    };
  }

  private static Truth should(Options bool) {
    boolean optional = !bool.has("should") || bool.has("must") || bool.has("filter");
    return switch (Objects.requireNonNullElse(
        bool.text("minimum_should_match"), optional ? "0" : "1")) {
      case "0" -> Truth.ALWAYS;
      case "1" -> any(bool, "should");
      default -> Truth.DEPENDS;
    };
  }

  private static Truth all(Options body, String member) {
    return clauses(body, member).stream()
        .map(StoredQueries::truth)
        .reduce(Truth.ALWAYS, Truth::and);
  }

  private static Truth any(Options body, String member) {
    return clauses(body, member).stream().map(StoredQueries::truth).reduce(Truth.NEVER, Truth::or);
  }
}
