package dev.searchwright.hit;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.query.Field;
import dev.searchwright.query.FieldSort;
import dev.searchwright.query.InnerHitsQuery;
import dev.searchwright.query.PercolateQuery;
import dev.searchwright.query.ScriptField;
import dev.searchwright.query.Sort;
import dev.searchwright.value.Distance;
import dev.searchwright.value.RawJson;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * One found document, with what the engine says about it. Do not implement it: it may gain methods.
 *
 * @param <D> the document class
 */
public interface Hit<D> {
  /** The index that holds it. */
  String index();

  /** Its id in that index. */
  String id();

  /** The routing value that it was written with, which a write or a read by id then needs too. */
  default Optional<String> routing() {
    return Optional.empty();
  }

  /**
   * Its version, for {@code WriteOptions.ifUnchanged}; empty unless the search asked {@code
   * withVersions}.
   */
  default Optional<DocumentVersion> version() {
    return Optional.empty();
  }

  /** Its relevance; empty when the hits are sorted by something else. */
  OptionalDouble score();

  /**
   * The document.
   *
   * @throws IllegalStateException if the search selected fields; use {@link #row}
   * @throws dev.searchwright.SearchException if what is stored does not fit the class, or the hit
   *     came without its source. The rest of this hit and the other hits can still be read
   */
  D document();

  /**
   * The fields that the search selected.
   *
   * @throws IllegalStateException if it selected none; use {@link #document}
   */
  Row<D> row();

  /**
   * The marked-up passages of a field; none if nothing in it matched.
   *
   * @throws IllegalArgumentException if the search did not highlight it
   */
  List<String> highlights(Field<D, ?> field);

  /** Its value for one of the keys that it was sorted by; empty if it has none there. */
  default <V> Optional<V> sortValue(FieldSort<D, V> key) {
    @SuppressWarnings("unchecked") // The key was made from a field of V.
    Class<V> type =
        (Class<V>)
            Objects.requireNonNull(NodeValues.of(Checks.present(key, "The sort key")).field())
                .storage()
                .type();
    return sortValue(key, type);
  }

  /**
   * The same for any other key. The type is that of the key's field, or {@code Double}, {@code
   * Long}, {@code String} or {@code RawJson}.
   */
  default <V> Optional<V> sortValue(Sort<D> key, Class<V> type) {
    throw new IllegalArgumentException("This hit was not sorted by " + key);
  }

  /**
   * How far it is from the origin of a {@code nearestTo} or {@code farthestFrom} key; empty if it
   * has no point.
   */
  default Optional<Distance> distance(Sort<D> key) {
    SortNode node = NodeValues.of(Checks.present(key, "The sort key"));
    Checks.that(node.by() == SortNode.By.DISTANCE, node.name(), "is not a distance: use sortValue");
    Checks.that(
        !node.options().has("unit"),
        "This distance",
        "has a unit of its own: use sortValue(key, Double.class)");
    return sortValue(key, Double.class).map(Distance::ofMeters);
  }

  /**
   * The values of a field that the search's {@code fields()} or {@code docValues()} fetched.
   *
   * @throws IllegalArgumentException if the search did not fetch it
   */
  default <V> List<V> values(Field<D, V> field) {
    throw new IllegalArgumentException("This hit did not fetch " + field);
  }

  /** The values of one of the search's {@code scriptFields}, without nulls. */
  default <V> List<V> values(ScriptField<V> script) {
    throw new IllegalArgumentException("This hit did not fetch " + script);
  }

  /**
   * Any member of the hit but its {@code _source}, such as {@code _ignored}; empty if it is not
   * there.
   */
  default Optional<RawJson> raw(String member) {
    return Optional.empty();
  }

  /** The names of the named conditions that this document meets. */
  Set<String> matchedQueries();

  /**
   * Which of a {@code percolate} query's documents this stored query matches: their positions in
   * the list, from 0 and in order.
   *
   * @throws IllegalArgumentException if the search did not have that query in {@code where}
   */
  default List<Integer> slots(PercolateQuery<D> percolate) {
    throw new IllegalArgumentException("This hit is not from a search with " + percolate);
  }

  /** How the score came about; empty unless the search asked to {@code explain}. */
  Optional<Explanation> explanation();

  /** The nested elements that one of the search's conditions matched in this document. */
  <S, V> HitList<InnerHit<S, V>> innerHits(InnerHitsQuery<D, S, V> condition);

  /**
   * The documents that were collapsed into this hit, itself among them.
   *
   * @throws IllegalStateException unless the search's {@code Collapse} asked for them
   */
  HitList<Hit<D>> group();
}
