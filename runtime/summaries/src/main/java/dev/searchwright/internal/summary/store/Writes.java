package dev.searchwright.internal.summary.store;

import dev.searchwright.internal.http.RawWrite;
import dev.searchwright.internal.json.Options;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The items of a runner's bulk requests. */
public final class Writes {
  public static final int CREATED = 201;
  public static final int CONFLICT = 409;

  /** How many documents are looked up or removed in a request. */
  public static final int BATCH = 2000;

  private Writes() {}

  public static RawWrite create(String id, String json) {
    return new RawWrite("create", id, Options.NONE, json.getBytes(StandardCharsets.UTF_8));
  }

  public static RawWrite index(String id, Options conditions, String json) {
    return new RawWrite("index", id, conditions, json.getBytes(StandardCharsets.UTF_8));
  }

  public static RawWrite delete(String id, Options conditions) {
    return new RawWrite("delete", id, conditions, null);
  }

  /** A list in parts of at most {@link #BATCH}. */
  public static <T> List<List<T>> batches(List<T> all) {
    List<List<T>> batches = new ArrayList<>();
    for (int from = 0; from < all.size(); from += BATCH) {
      batches.add(all.subList(from, Math.min(all.size(), from + BATCH)));
    }
    return batches;
  }
}
