package dev.searchwright.internal.reply;

import com.fasterxml.jackson.core.io.SerializedString;
import dev.searchwright.SearchException;
import dev.searchwright.hit.DocumentVersion;
import dev.searchwright.hit.Explanation;
import dev.searchwright.hit.Hit;
import dev.searchwright.hit.HitList;
import dev.searchwright.hit.InnerHit;
import dev.searchwright.hit.Row;
import dev.searchwright.hit.Total;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.ComputedOrder;
import dev.searchwright.internal.dialect.HitReports;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.query.Field;
import dev.searchwright.query.InnerHitsQuery;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.ScriptField;
import dev.searchwright.query.Sort;
import dev.searchwright.value.RawJson;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A decoded hit. It does not change once {@link #read} has returned it. */
public final class ReadHit<D> implements Hit<D> {
  /** The first members of most hits, in the engines' order. */
  private static final SerializedString[] USUAL = {
    new SerializedString("_index"),
    new SerializedString("_id"),
    new SerializedString("_score"),
    new SerializedString("_source")
  };

  private final FieldModel<D> model;
  private final SourceReader sources;
  private final HitRequest request;

  private String index = "";
  private String id = "";
  private OptionalDouble score = OptionalDouble.empty();
  HitSource<D> source = HitSource.absent();
  private @Nullable Row<D> row;
  private @Nullable String sortValues;
  HitDetails details = HitDetails.NONE;

  private ReadHit(FieldModel<D> model, SourceReader sources, HitRequest request) {
    this.request = request;
    this.model = model;
    this.sources = sources;
  }

  static <D> ReadHit<D> read(JsonIn in, FieldModel<D> model, HitRequest request) {
    String selected = null;
    ReadHit<D> hit = new ReadHit<>(model, in.sources(), request);
    SourceFilter selection = request.selection;
    int at = 0;
    for (String name = in.memberAt(at, USUAL); name != null; name = in.memberAt(++at, USUAL)) {
      switch (name) {
        case "_index" -> hit.index = in.text();
        case "_id" -> hit.id = in.text();
        case "_score" -> hit.score = in.optionalDouble();
        case "sort" ->
            hit.sortValues =
                request.mayHaveCodes ? ComputedOrder.decoded(in.rawValue()) : in.rawValue();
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
      hit.row = new ReadRow<>(selected, selection, hit.sources, hit.index, hit.id, hit.details);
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
    return details.get("_routing", JsonIn::text);
  }

  @Override
  public Optional<DocumentVersion> version() {
    return details.version();
  }

  @Override
  public OptionalDouble score() {
    return score;
  }

  @Override
  public D document() {
    request.requireDocuments();
    return source.document(index, id);
  }

  @Override
  public Row<D> row() {
    request.requireRows();
    return Objects.requireNonNull(row);
  }

  @Override
  public List<String> highlights(Field<D, ?> field) {
    return passages(field);
  }

  @Override
  public Set<String> matchedQueries() {
    return request.ownNames(details.matchedQueries());
  }

  @Override
  public <V> Optional<V> sortValue(Sort<D> key, Class<V> type) {
    int at = SortValues.position(request.order, NodeValues.of(Checks.present(key, "The sort key")));
    // The engines send no sort values for an order by score alone.
    String values =
        sortValues == null && score.isPresent() && request.order.get(at).by() == SortNode.By.SCORE
            ? "[" + score.getAsDouble() + "]"
            : sortValues();
    return SortValues.read(
        NodeValues.of(key),
        Json.read(values).list(JsonIn::rawValue).get(at),
        Checks.present(type, "The type"));
  }

  @Override
  public <V> List<V> values(Field<D, V> field) {
    return IndexedValues.of(FieldModel.of(field), request, details, sources);
  }

  @Override
  public <V> List<V> values(ScriptField<V> script) {
    return IndexedValues.of(script, request, details);
  }

  @Override
  public Optional<RawJson> raw(String member) {
    Checks.that(
        !Checks.present(member, "The member").equals("_source"),
        "_source",
        "is not kept as JSON: read document() or row()");
    Optional<String> json =
        switch (member) {
          case "_index" -> Optional.of(Json.text(Fragment.of(index), null));
          case "_id" -> Optional.of(Json.text(Fragment.of(id), null));
          case "_score" -> score.stream().mapToObj(Double::toString).findFirst();
          case "sort" -> Optional.ofNullable(sortValues);
          default -> details.get(member, JsonIn::rawValue);
        };
    return json.map(RawJson::of);
  }

  @Override
  public List<Integer> slots(PercolateQuery<D> percolate) {
    return Slots.of(
        NodeValues.of(Checks.present(percolate, "The percolate query")), request, details);
  }

  @Override
  public Optional<Explanation> explanation() {
    return details.explanation();
  }

  @Override
  public <S, V> HitList<InnerHit<S, V>> innerHits(InnerHitsQuery<D, S, V> condition) {
    return elements(condition);
  }

  @Override
  public HitList<Hit<D>> group() {
    ReadHits<D> group =
        innerHits(HitDetails.GROUP, model, request.group())
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "The hit has no group: collapse the search with Collapse.by(field).group(size)"));
    return new HitList<>(List.copyOf(group.hits()), group.total());
  }

  List<String> passages(Field<?, ?> field) {
    String path = FieldModel.of(field).path();
    List<String> passages =
        details.get("highlight", path, in -> in.list(JsonIn::text)).orElse(null);
    Checks.that(
        passages != null || request.hasHighlight(path),
        path,
        "was not highlighted in these hits: pass its highlight() to the search, or to the inner hits");
    return passages == null ? List.of() : passages;
  }

  <S, V> HitList<InnerHit<S, V>> elements(InnerHitsQuery<?, S, V> condition) {
    String name = Checks.present(condition, "The key of inner hits").resultName();
    HitRequest asked =
        NodeValues.of(condition) instanceof NestedNode nested
            ? HitRequest.of(
                Objects.requireNonNull(nested.innerHits()).members(), List.of(nested.condition()))
            : request;
    ReadHits<V> found =
        innerHits(name, FieldModel.of(condition.field()), asked)
            .or(
                () ->
                    innerHits(
                            HitReports.fromTheStart(name), FieldModel.of(condition.field()), asked)
                        .map(asked::skipping))
            .orElse(null);
    if (found == null) {
      // The engine leaves out those under a negation, or in a branch that it knows cannot match.
      Checks.that(
          condition.isAbsent() || request.hasInnerHits(name),
          condition.field().path() + ": these inner hits",
          "were not in the search, in where() or postFilter(). Read them with the value that it had, options included");
      return new HitList<>(List.of(), new Total(0, false));
    }

    return new HitList<>(found.elements(), found.total());
  }

  private <V> Optional<ReadHits<V>> innerHits(String name, FieldModel<V> of, HitRequest asked) {
    return details.get(
        "inner_hits",
        name,
        all -> all.withSources(sources).requiredMember("hits", in -> ReadHits.read(in, of, asked)));
  }

  private List<@Nullable Object> state() {
    return Arrays.asList(index, id, score, source, row, sortValues, details);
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
