package dev.searchwright.internal.summary.source;

import dev.searchwright.internal.dialect.Workarounds;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.tree.AggregationNode;
import dev.searchwright.internal.tree.AggregationType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.Trees;
import java.util.List;

/**
 * A job's groups as the sources of a composite aggregation, named by a letter and their position.
 */
public final class GroupSources {
  private GroupSources() {}

  /**
   * Whether OpenSearch, left to itself, would count a document more than once in one of the group's
   * buckets.
   */
  public static boolean mayRepeat(Column group) {
    MappingType type = group.source().type();
    return group.source().isList() && type != MappingType.KEYWORD && type != MappingType.IP;
  }

  /** The array of sources, with the workarounds that any composite gets. */
  static Fragment of(Plan<?> plan, List<Column> groups) {
    Options composite = Options.NONE;
    for (int i = 0; i < groups.size(); i++) {
      composite =
          composite.append("sources", Options.NONE.with("g" + i, source("g" + i, groups.get(i))));
    }
    SearchNode search =
        SearchNode.of(Target.of(plan.source()).root(), LiteralNode.ALL)
            .withAggregations(
                List.of(AggregationNode.of("groups", AggregationType.COMPOSITE, null, composite)));
    return out -> {
      AggregationNode sent =
          Trees.find(
                  Workarounds.apply(search, out.engine()),
                  AggregationNode.class,
                  AggregationType.COMPOSITE)
              .get(0);
      out.value(JsonArray.in(sent.options(), "sources"));
    };
  }

  private static AggregationNode source(String name, Column group) {
    AggregationType type = AggregationType.valueOf(group.type().name());
    return group.isScripted()
        ? AggregationNode.of(
            name, type, null, group.options().with("value_type", valueType(group.target().type())))
        : AggregationNode.of(
            name, type, group.source(), group.options().with("field", group.source().path()));
  }

  private static String valueType(MappingType key) {
    return key == MappingType.BOOLEAN
        ? "boolean"
        : key.isSignedWhole() ? "long" : key.isFraction() ? "double" : "string";
  }
}
