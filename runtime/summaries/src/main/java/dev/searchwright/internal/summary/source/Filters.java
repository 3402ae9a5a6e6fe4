package dev.searchwright.internal.summary.source;

import dev.searchwright.internal.base.IsoInstants;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queries that jobs send, which name fields by their paths. */
public final class Filters {
  private Filters() {}

  public static Fragment allOf(List<Fragment> filters) {
    return bool("filter", filters);
  }

  public static Fragment allOf(Fragment... filters) {
    return allOf(List.of(filters));
  }

  /** With no filters, nothing passes. */
  public static Fragment anyOf(List<Fragment> filters) {
    return filters.isEmpty() ? not(allOf()) : bool("should", filters);
  }

  public static Fragment anyOf(Fragment... filters) {
    return anyOf(List.of(filters));
  }

  public static Fragment not(Fragment filter) {
    return bool("must_not", List.of(filter));
  }

  public static Fragment exists(String path) {
    return clause("exists", "field", Fragment.of(path));
  }

  public static Fragment term(String path, String value) {
    return clause("term", path, Fragment.of(value));
  }

  public static Fragment range(String path, Options ends) {
    return clause("range", path, Fragment.of(ends));
  }

  /** Dates from one moment up to but not including another. A null end is open. */
  public static Fragment between(String path, @Nullable Instant from, @Nullable Instant until) {
    Options ends = Options.NONE.with("format", IsoInstants.FORMAT);
    if (from != null) {
      ends = ends.with("gte", IsoInstants.full(from));
    }
    return range(path, until == null ? ends : ends.with("lt", IsoInstants.full(until)));
  }

  /** The same on a field that may refuse a bound before 1970. */
  public static Fragment between(
      FieldModel<?> date, @Nullable Instant from, @Nullable Instant until) {
    return between(date.path(), held(date, from), held(date, until));
  }

  private static @Nullable Instant held(FieldModel<?> date, @Nullable Instant bound) {
    return bound != null && date.type() == MappingType.DATE_NANOS && bound.isBefore(Instant.EPOCH)
        ? Instant.EPOCH
        : bound;
  }

  private static Fragment bool(String occurrence, List<Fragment> queries) {
    return clause("bool", occurrence, Fragment.array(queries));
  }

  static Fragment clause(String type, String member, Fragment value) {
    return JsonObjects.object(type, JsonObjects.object(member, value));
  }
}
