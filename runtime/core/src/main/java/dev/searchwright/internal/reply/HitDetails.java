package dev.searchwright.internal.reply;

import dev.searchwright.hit.DocumentVersion;
import dev.searchwright.hit.Explanation;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The members of a hit that only some searches ask for, kept as JSON until they are read, so that a
 * plain hit does not pay for them. They do not change once the hit has been read.
 */
public final class HitDetails {
  /** The name of the inner hits of a {@code collapse}. */
  public static final String GROUP = "group";

  static final HitDetails NONE = new HitDetails(Map.of());

  private final Map<String, String> members;

  private HitDetails(Map<String, String> members) {
    this.members = members;
  }

  /** Takes in a member of a hit. */
  HitDetails read(String member, JsonIn in) {
    HitDetails own = members.isEmpty() ? new HitDetails(new HashMap<>()) : this;
    own.members.put(member, in.rawValue());
    return own;
  }

  <T> Optional<T> get(String member, Function<JsonIn, T> decoder) {
    String json = members.get(member);
    return json == null || json.equals("null")
        ? Optional.empty()
        : Optional.of(decoder.apply(Json.read(json)));
  }

  /** One member of a member, such as a field's passages in {@code highlight}. */
  <T> Optional<T> get(String member, String name, Function<JsonIn, T> decoder) {
    return get(member, in -> Optional.ofNullable(in.member(name, decoder))).flatMap(found -> found);
  }

  /** An object if another client asked for each name's score. */
  Set<String> matchedQueries() {
    return get(
            "matched_queries",
            in ->
                Collections.unmodifiableSet(
                    new TreeSet<>(
                        in.isObject() ? JsonObjects.of(in).keySet() : in.list(JsonIn::text))))
        .orElse(Set.of());
  }

  Optional<Explanation> explanation() {
    return get("_explanation", HitDetails::explanation);
  }

  /** A nested element's position in its list. */
  int offset() {
    return get("_nested", HitDetails::offset).orElse(0);
  }

  /** Terms start at 1. */
  Optional<DocumentVersion> version() {
    return get("_primary_term", JsonIn::longValue)
        .filter(term -> term > 0)
        .map(term -> new ReadVersion(get("_seq_no", JsonIn::longValue).orElse(0L), term));
  }

  private static Explanation explanation(JsonIn in) {
    double value = 0;
    String description = "";
    List<Explanation> details = List.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "value" -> value = in.doubleValue();
        case "description" -> description = in.text();
        case "details" -> details = in.list(HitDetails::explanation);
        default -> in.skip();
      }
    }
    return new Explanation(value, description, details);
  }

  /** The offset at the innermost level, which is the element's own. */
  private static int offset(JsonIn in) {
    int own = 0;
    int inner = -1;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "offset" -> own = in.intValue();
        case "_nested" -> inner = offset(in);
        default -> in.skip();
      }
    }
    return inner < 0 ? own : inner;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HitDetails that && members.equals(that.members);
  }

  @Override
  public int hashCode() {
    return members.hashCode();
  }
}
