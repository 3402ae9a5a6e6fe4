package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import java.util.List;
import java.util.Map;

/** How each engine opens, sorts within and releases a point in time. */
public enum PointInTimeApi {
  ELASTICSEARCH(List.of("_pit"), "id", "succeeded", "_shard_doc") {
    @Override
    public Map<String, String> openParameters(boolean allowPartial) {
      // Older releases refuse the parameter, so the default is left unsaid.
      return allowPartial ? Map.of("allow_partial_search_results", "true") : Map.of();
    }

    @Override
    public Options releaseBody(String id) {
      return Options.NONE.with(idMember(), id);
    }
  },

  /**
   * Its tie-breaker ties across shards: version 2 has no {@code _shard_doc}, version 3's ties
   * across indexes, and {@code _id} would load every id into the engine's heap.
   */
  OPENSEARCH(List.of("_search", "point_in_time"), "pit_id", "pits", "_doc") {
    @Override
    public Map<String, String> openParameters(boolean allowPartial) {
      return Map.of("allow_partial_pit_creation", Boolean.toString(allowPartial));
    }

    @Override
    public Options releaseBody(String id) {
      return Options.NONE.append(idMember(), Fragment.of(id));
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // It is from List.of.
  private final List<String> path;

  private final String idMember;
  private final String releasedMember;
  private final String tieBreaker;

  PointInTimeApi(List<String> path, String idMember, String releasedMember, String tieBreaker) {
    this.path = path;
    this.idMember = idMember;
    this.releasedMember = releasedMember;
    this.tieBreaker = tieBreaker;
  }

  public static PointInTimeApi of(Dialect dialect) {
    return dialect == Dialect.ELASTICSEARCH ? ELASTICSEARCH : OPENSEARCH;
  }

  /** The segments that follow the index to open one, and stand alone to release one. */
  public List<String> path() {
    return path;
  }

  public abstract Map<String, String> openParameters(boolean allowPartial);

  /** The member that holds the id of one that was opened. */
  public String idMember() {
    return idMember;
  }

  /** The last sort key of each page. */
  public String tieBreaker() {
    return tieBreaker;
  }

  public abstract Options releaseBody(String id);

  /** A member that the answer to a release has, even if there was nothing to release. */
  public String releasedMember() {
    return releasedMember;
  }
}
