package dev.searchwright.internal.reply;

import dev.searchwright.hit.Explanation;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a hit that only some searches ask for, so that a plain hit does not pay for them.
 * They do not change once the hit has been read.
 */
public final class HitDetails {
  /** The name of the inner hits of a {@code collapse}. */
  public static final String GROUP = "group";

  static final HitDetails NONE = new HitDetails();

  private static final Set<String> MEMBERS =
      Set.of(
          "highlight",
          "matched_queries",
          "_explanation",
          "inner_hits",
          "_nested",
          "_routing",
          "_seq_no",
          "_primary_term");

  Map<String, List<String>> highlights = Map.of();
  Set<String> matchedQueries = Set.of();
  @Nullable Explanation explanation;

  /** The JSON of each by its name: only the key says what class it holds. */
  Map<String, String> innerHits = Map.of();

  /** A nested element's position in its list. */
  int offset;

  @Nullable String routing;
  long seqNo;

  /** Zero if the hit has no version: terms start at 1. */
  long primaryTerm;

  private HitDetails() {}

  /** Takes in a member of a hit if it is one of these parts, and skips it otherwise. */
  @SuppressWarnings("ReferenceEquality") // NONE is shared, and so is never written to.
  HitDetails read(String member, JsonIn in) {
    if (!MEMBERS.contains(member)) {
      in.skip();
      return this;
    }
    HitDetails own = this == NONE ? new HitDetails() : this;
    switch (member) {
      case "highlight" -> own.highlights = JsonObjects.of(in, value -> value.list(JsonIn::text));
      case "matched_queries" -> own.matchedQueries = names(in);
      case "_explanation" -> own.explanation = explanation(in);
      case "inner_hits" -> own.innerHits = JsonObjects.of(in);
      case "_routing" -> own.routing = in.textOrNull();
      case "_seq_no" -> own.seqNo = in.longValue();
      case "_primary_term" -> own.primaryTerm = in.longValue();
      default -> own.offset = offset(in);
    }
    return own;
  }

  /** An object if another client asked for each name's score. */
  private static Set<String> names(JsonIn in) {
    return Collections.unmodifiableSet(
        new TreeSet<>(in.isObject() ? JsonObjects.of(in).keySet() : in.list(JsonIn::text)));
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
}
