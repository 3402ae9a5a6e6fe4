package dev.searchwright.internal.reply;

import dev.searchwright.hit.Total;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decoded {@code hits} object, of a search or of an aggregation. */
public final class ReadHits<D> {
  private final List<ReadHit<D>> hits;
  private final Total total;

  private ReadHits(List<ReadHit<D>> hits, Total total) {
    this.hits = hits;
    this.total = total;
  }

  public List<ReadHit<D>> hits() {
    return hits;
  }

  public Total total() {
    return total;
  }

  /** Reads hits whose sources are the document (for its root) or the elements of a nested path. */
  public static <D> ReadHits<D> read(JsonIn in, FieldModel<D> source) {
    return read(in, source, HitRequest.PLAIN, false);
  }

  /** Reads the hits of a search, or the inner ones within one of those. */
  public static <D> ReadHits<D> read(
      JsonIn in, FieldModel<D> source, HitRequest request, boolean inner) {
    List<ReadHit<D>> hits = List.of();
    Total total = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "hits" -> hits = in.list(hit -> ReadHit.read(hit, source, request, inner));
        case "total" -> total = total(in);
        default -> in.skip();
      }
    }
    return new ReadHits<>(hits, total == null ? new Total(hits.size(), true) : total);
  }

  private static @Nullable Total total(JsonIn in) {
    if (!in.isObject()) {
      // Another client may have asked for rest_total_hits_as_int, where -1 is "not counted".
      return in.longValue() < 0 ? null : new Total(in.longValue(), false);
    }
    long value = 0;
    boolean lowerBound = false;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "value" -> value = in.longValue();
        case "relation" -> lowerBound = in.text().equals("gte");
        default -> in.skip();
      }
    }
    return new Total(value, lowerBound);
  }
}
