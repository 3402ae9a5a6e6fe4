package dev.searchwright.internal.reply;

import dev.searchwright.SearchException;
import dev.searchwright.hit.DocumentVersion;
import dev.searchwright.hit.Explanation;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.Field;
import dev.searchwright.query.InnerHitsQuery;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A decoded hit. It does not change once {@link #read} has returned it. */
public final class ReadHit<D> implements Hit<D> {
  private final FieldModel<D> model;
  private final SourceReader sources;
  private final HitRequest request;

  /** Whether it lies within another hit. Such a hit is always whole. */
  private final boolean inner;

  private String index = "";
  private String id = "";
  private OptionalDouble score = OptionalDouble.empty();
  HitSource<D> source = HitSource.absent();
  private @Nullable Row<D> row;
  private @Nullable String sortValues;
  HitDetails details = HitDetails.NONE;

  private ReadHit(FieldModel<D> model, SourceReader sources, HitRequest request, boolean inner) {
    this.inner = inner;
    this.request = request;
    this.model = model;
    this.sources = sources;
  }

  static <D> ReadHit<D> read(JsonIn in, FieldModel<D> model, HitRequest request, boolean inner) {
    String selected = null;
    ReadHit<D> hit = new ReadHit<>(model, in.sources(), request, inner);
    SourceFilter selection = inner ? null : request.selection;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "_index" -> hit.index = in.text();
        case "_id" -> hit.id = in.text();
        case "_score" -> hit.score = in.optionalDouble();
        case "sort" -> hit.sortValues = in.rawValue();
        case "_source" -> {
          if (selection == null) {
            hit.source = HitSource.read(in, model, hit.id);
          } else {
            selected = in.rawValue();
          }
        }
        default -> hit.details = hit.details.read(name, in);
      }
    }
    if (selection != null) {
      hit.row = new ReadRow<>(selected, selection, hit.sources, hit.index, hit.id);
    }
    return hit;
  }

  /** Binds a stored document or nested element; a failure names the index and id. */
  public static <D> D readSource(JsonIn in, FieldModel<D> source, String index, String id) {
    return HitSource.read(in, source, id).document(index, id);
  }

  /** The hit's {@code sort} array as it came, to be sent back exactly. */
  public String sortValues() {
    if (sortValues == null) {
      throw new SearchException(
          "The reply has no sort values for document \"" + id + "\": it may answer another search");
    }
    return sortValues;
  }

  @Override
  public String index() {
    return index;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public Optional<String> routing() {
    return Optional.ofNullable(details.routing);
  }

  @Override
  public Optional<DocumentVersion> version() {
    return details.primaryTerm <= 0
        ? Optional.empty()
        : Optional.of(new ReadVersion(details.seqNo, details.primaryTerm));
  }

  @Override
  public OptionalDouble score() {
    return score;
  }

  @Override
  public D document() {
    if (row != null) {
      throw new IllegalStateException(
          "The search selected fields, so it has no whole documents: read its rows");
    }
    return source.document(index, id);
  }

  @Override
  public Row<D> row() {
    return had(row, "The search has no rows: call select() on it, or read its documents");
  }

  @Override
  public List<String> highlights(Field<D, ?> field) {
    return passages(field);
  }

  @Override
  public Set<String> matchedQueries() {
    return details.matchedQueries;
  }

  @Override
  public Optional<Explanation> explanation() {
    return Optional.ofNullable(details.explanation);
  }

  @Override
  public <S, V> HitList<InnerHit<S, V>> innerHits(InnerHitsQuery<D, S, V> condition) {
    return elements(condition);
  }

  @Override
  public HitList<Hit<D>> group() {
    String json =
        had(
            details.innerHits.get(HitDetails.GROUP),
            "The hit has no group: collapse the search with Collapse.by(field).group(size)");
    ReadHits<D> group = innerHits(json, model);
    return new HitList<>(List.copyOf(group.hits()), group.total());
  }

  List<String> passages(Field<?, ?> field) {
    String path = FieldModel.of(field).path();
    List<String> passages = details.highlights.get(path);
    Checks.that(
        passages != null || request.hasHighlight(path, inner),
        path,
        "was not highlighted in these hits: pass its highlight() to the search, or to the inner hits");
    return passages == null ? List.of() : passages;
  }

  <S, V> HitList<InnerHit<S, V>> elements(InnerHitsQuery<?, S, V> condition) {
    String name = Checks.present(condition, "The key of inner hits").resultName();
    String json = details.innerHits.get(name);
    if (json == null) {
      // The engine leaves out those under a negation, or in a branch that it knows cannot match.
      Checks.that(
          condition.isAbsent() || request.hasInnerHits(name),
          condition.field().path() + ": these inner hits",
          "were not in the search, in where() or postFilter(). Read them with the value that it had, options included");
      return new HitList<>(List.of(), new Total(0, false));
    }
    ReadHits<V> found = innerHits(json, FieldModel.of(condition.field()));
    return new HitList<>(Lists.map(found.hits(), ReadInnerHit::new), found.total());
  }

  private <V> ReadHits<V> innerHits(String json, FieldModel<V> of) {
    return Json.read(json)
        .withSources(sources)
        .requiredMember("hits", in -> ReadHits.read(in, of, request, true));
  }

  private static <T> T had(@Nullable T part, String otherwise) {
    if (part == null) {
      throw new IllegalStateException(otherwise);
    }
    return part;
  }

  private List<@Nullable Object> state() {
    return Arrays.asList(
        index,
        id,
        score,
        source,
        row,
        routing(),
        version(),
        sortValues,
        details.highlights,
        details.matchedQueries,
        details.explanation,
        details.innerHits,
        details.offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadHit<?> that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  @Override
  public String toString() {
    return "Hit[" + index + "/" + id + ", " + (row == null ? source : row) + "]";
  }
}
