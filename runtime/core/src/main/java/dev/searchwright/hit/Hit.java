package dev.searchwright.hit;

import dev.searchwright.query.Field;
import dev.searchwright.query.InnerHitsQuery;
import java.util.List;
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
  Optional<String> routing();

  /**
   * Its version, for {@code WriteOptions.ifUnchanged}; empty unless the search asked {@code
   * withVersions}.
   */
  Optional<DocumentVersion> version();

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

  /** The names of the named conditions that this document meets. */
  Set<String> matchedQueries();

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
