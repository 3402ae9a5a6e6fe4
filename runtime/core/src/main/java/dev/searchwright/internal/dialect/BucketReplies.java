package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the reader of an aggregation has to do about a workaround. It goes by the reply, since one
 * that another client fetched does not say which dialect it answers.
 */
public final class BucketReplies {
  /** The member of {@code meta} that marks buckets which are still to be cut. */
  static final String UNCUT = "_uncut";

  /** The name of an aggregation inside a holder. */
  static final String HELD = "_held";

  private BucketReplies() {}

  /** Whether a reply's {@code meta} says that its size and minimum count have not been applied. */
  public static boolean isUncut(JsonIn meta) {
    return meta.isObject() && JsonObjects.of(meta).containsKey(UNCUT);
  }

  /**
   * The reply of a matrix or of ranges, whose buckets are members rather than elements if filters
   * stood in for it.
   */
  public static JsonIn asListed(JsonIn in) {
    String json = in.rawValue();
    JsonIn buckets =
        JsonIn.again(in.required(JsonObjects.of(JsonIn.again(json)).get("buckets"), "buckets"));
    if (buckets.isObject()) {
      List<String> cells = new ArrayList<>();
      JsonObjects.of(buckets, JsonObjects::of)
          .forEach(
              (key, members) -> {
                members.put("key", Json.text(Fragment.of(key), null));
                cells.add(JsonObjects.json(members));
              });
      json = "{\"buckets\":[" + String.join(",", cells) + "]}";
    }
    return JsonIn.again(json).withSources(in.sources());
  }

  /**
   * The reply of an aggregation that {@link EmptyBuckets} may have put in a holder.
   *
   * @param whenEmpty its reply where there is no document
   */
  public static JsonIn unheld(JsonIn in, String whenEmpty) {
    String json = in.rawValue();
    Map<String, String> members = JsonObjects.of(JsonIn.again(json));
    if (members.containsKey("sum_other_doc_count")) {
      List<Map<String, String>> buckets =
          JsonIn.again(in.required(members.get("buckets"), "buckets")).list(JsonObjects::of);
      // Another client may have asked for typed_keys, which puts a type before the name.
      json =
          buckets.stream()
              .flatMap(bucket -> bucket.entrySet().stream())
              .filter(member -> member.getKey().endsWith(HELD))
              .map(Map.Entry::getValue)
              .findFirst()
              .orElse(whenEmpty);
    }
    return JsonIn.again(json).withSources(in.sources());
  }
}
