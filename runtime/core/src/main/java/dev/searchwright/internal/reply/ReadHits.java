package dev.searchwright.internal.reply;

import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A decoded {@code hits} object, of a search or of an aggregation. */
public final class ReadHits<D> {
  private final List<ReadHit<D>> hits;
  private final Total total;
  private final OptionalDouble maxScore;
  private final HitRequest request;

  private ReadHits(
      List<ReadHit<D>> hits, Total total, OptionalDouble maxScore, HitRequest request) {
    this.hits = hits;
    this.total = total;
    this.maxScore = maxScore;
    this.request = request;
  }

  public List<ReadHit<D>> hits() {
    return hits;
  }

  public Total total() {
    return total;
  }

  public OptionalDouble maxScore() {
    return maxScore;
  }

  public List<D> documents() {
    request.requireDocuments();
    return Lists.map(hits, ReadHit::document);
  }

  public List<Row<D>> rows() {
    request.requireRows();
    return Lists.map(hits, ReadHit::row);
  }

  /** The hits as the elements of a nested path. */
  public <S> List<InnerHit<S, D>> elements() {
    return Lists.map(hits, ReadInnerHit::new);
  }

  /** The same with only the hits from one position up to another. */
  public ReadHits<D> slice(int from, int to) {
    return new ReadHits<>(hits.subList(from, Math.min(to, hits.size())), total, maxScore, request);
  }

  /** Reads hits whose sources are the document (for its root) or the elements of a nested path. */
  public static <D> ReadHits<D> read(JsonIn json, FieldModel<D> source, HitRequest request) {
    // Inner and top hits may be of another class than the search.
    Relation joined = source.root().relation();
    JsonIn in =
        joined == null ? json : json.withSources(((Binding<?>) json.sources()).forClass(joined));
    List<ReadHit<D>> hits = List.of();
    Total total = null;
    OptionalDouble maxScore = OptionalDouble.empty();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "hits" -> hits = in.list(hit -> ReadHit.read(hit, source, request));
        case "total" -> total = total(in);
        case "max_score" -> maxScore = in.optionalDouble();
        default -> in.skip();
      }
    }
    return new ReadHits<>(
        hits, total == null ? new Total(hits.size(), true) : total, maxScore, request);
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
