package dev.searchwright.internal.rules;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.SearchNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An aggregation where it stands in a request.
 *
 * @param above null at the top
 * @param siblings those under the same parent, itself among them
 */
public record Place(@Nullable Place above, AggregationNode node, List<AggregationNode> siblings) {

  private static final Set<AggregationType> ANY_TYPE = Set.of(AggregationType.values());

  /** Visits each aggregation, before those under it. */
  static void forEach(SearchNode search, Consumer<Place> visit) {
    rewrite(
        search,
        ANY_TYPE,
        place -> {
          visit.accept(place);
          return place.node;
        });
  }

  /** The search with each aggregation of some types replaced, before those under it. */
  @SuppressWarnings("ReferenceEquality") // What has not changed is not copied.
  public static SearchNode rewrite(
      SearchNode search, Set<AggregationType> types, Function<Place, AggregationNode> change) {
    long bits = 0;
    for (AggregationType type : types) {
      bits |= type.bit();
    }
    List<AggregationNode> changed =
        rewrite(
            null,
            search.aggregations(),
            bits,
            place -> types.contains(place.node.type()) ? change.apply(place) : place.node);
    return changed == search.aggregations() ? search : search.withAggregations(changed);
  }

  @SuppressWarnings("ReferenceEquality") // What has not changed is not copied.
  private static List<AggregationNode> rewrite(
      @Nullable Place above,
      List<AggregationNode> siblings,
      long bits,
      Function<Place, AggregationNode> change) {
    List<AggregationNode> all = siblings;
    for (int i = 0; i < siblings.size(); i++) {
      AggregationNode given = siblings.get(i);
      if ((given.types & bits) == 0) {
        continue;
      }
      Place place = new Place(above, given, siblings);
      AggregationNode node = change.apply(place);
      List<AggregationNode> children = rewrite(place, node.children(), bits, change);
      if (node != given || children != node.children()) {
        all = all == siblings ? new ArrayList<>(siblings) : all;
        all.set(i, node.withChildren(children));
      }
    }
    return all;
  }

  /** Whether an aggregation of this type stands above it, at any distance. */
  public boolean isUnder(AggregationType type) {
    return above != null && (above.node.type() == type || above.isUnder(type));
  }

  /** Whether it runs once for each of several buckets. */
  public boolean isRepeated() {
    return above != null
        && switch (above.node.type()) {
          case FILTER,
              NESTED,
              REVERSE_NESTED,
              CHILDREN,
              PARENT,
              GLOBAL,
              MISSING,
              SAMPLER,
              DIVERSIFIED_SAMPLER ->
              above.isRepeated();
          default -> true;
        };
  }

  /** Whether a pipeline beside it reads its buckets. */
  public boolean isReadFromBeside() {
    // A path is a JSON string that starts with the name, whether it was typed or written by hand.
    String name = Json.text(Fragment.of(node.name() + ">"), null);
    String start = name.substring(0, name.length() - 1);
    return siblings.stream()
        .anyMatch(
            other ->
                Stream.of(other.references(), other.options(), other.outer())
                    .map(Options::toString)
                    .anyMatch(json -> json.contains("\"buckets_path\"") && json.contains(start)));
  }

  /** Its own children of one type. */
  public List<AggregationNode> children(AggregationType type) {
    return node.children().stream().filter(child -> child.type() == type).toList();
  }

  /** A whole-number option, or its default. */
  public long count(String option, long otherwise) {
    return Counts.of(node.options(), option, otherwise);
  }

  /** The first key of its order, such as {@code {"_key":"asc"}}; no members if it has none. */
  public Options firstOrder() {
    List<Fragment> keys = JsonArray.in(node.references(), "order").elements();
    return keys.isEmpty() ? Options.NONE : (Options) keys.get(0);
  }

  /** Whether the engine leaves out some of its buckets when it has their final counts. */
  public boolean isCut() {
    return switch (node.type()) {
      case TERMS, MULTI_TERMS -> true;
      case HISTOGRAM, DATE_HISTOGRAM, IP_PREFIX -> count("min_doc_count", 0) > 1;
      case GEOHASH_GRID, GEOTILE_GRID -> node.options().has("size");
      default -> false;
    };
  }
}
