package dev.searchwright.processor.model;

import dev.searchwright.processor.diagnostic.Site;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What pivots and rollups share.
 *
 * @param sourceIndex the index, alias or pattern that is read
 * @param index the destination
 * @param delay a length of time, or empty
 */
public record Summary(
    DocumentModel source,
    Site sourceSite,
    String sourceIndex,
    String index,
    Site indexSite,
    String id,
    int pageSize,
    String delay,
    List<ColumnModel> columns) {
  public static final Pattern ID = Pattern.compile("[a-z0-9]([a-z0-9_-]{0,62}[a-z0-9])?");
  public static final int MIN_PAGE = 10;
  public static final int MAX_PAGE = 65_536;
  public static final String CHECKPOINT_INDEX = "searchwright-checkpoints";

  /** The units of a fixed length of time, in milliseconds. */
  public static final Map<String, Long> UNIT_MILLIS =
      Map.of("ms", 1L, "s", 1000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);

  /** A property of the source, once it has been validated. */
  public FieldPath path(Shape.@Nullable Reference reference) {
    return source.find(Objects.requireNonNull(reference).javaPath()).orElseThrow();
  }
}
