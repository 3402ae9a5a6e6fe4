package dev.searchwright.internal.dialect;

import dev.searchwright.Dialect;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.NestedNode;
import dev.searchwright.internal.tree.NodeType;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trait;
import dev.searchwright.internal.tree.Trees;
import java.util.List;

/** The faults in how the engines order hits. See also {@link SortDefaults}. */
enum OrderWorkaround implements Workaround {
  /**
   * Once OpenSearch has stopped counting, it skips the documents whose indexed values cannot reach
   * the page, even where the key is worked out and is not one of those values. So it counts them
   * all. For one term it would take the count from its statistics and skip all the same, unless it
   * has a post filter.
   */
  COUNT_ALL_FOR_COMPUTED_ORDER(Trait.COMPUTED_KEY) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      if (search.sorts().isEmpty() || !SortDefaults.isComputed(search.sorts().get(0))) {
        return search;
      }
      SearchNode counting = search.with(search.options().with("track_total_hits", true));
      return search.postFilter().isAbsent() && engine.mayBe(Dialect.OPENSEARCH)
          ? counting.withPostFilter(LiteralNode.ALL)
          : counting;
    }
  },

  /**
   * The search for a collapse's group cannot be told to count. It skips only by its first key, so
   * that is a constant.
   */
  CONSTANT_BEFORE_COMPUTED_GROUP_ORDER(SectionType.COLLAPSE) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(search, SectionNode.class, this::withConstant, SectionType.COLLAPSE);
    }

    private SectionNode withConstant(SectionNode collapse) {
      Fragment group = collapse.members().get("inner_hits");
      Options members =
          group instanceof SectionNode section
              ? section.members()
              : collapse.members().object("inner_hits");
      List<SortNode> keys =
          Lists.map(JsonArray.in(members, "sort").elements(), SortNode.class::cast);
      if (keys.isEmpty()) {
        return collapse;
      }
      Options changed = members.with("sort", Fragment.array(SortDefaults.forGroup(keys)));
      return collapse.with(
          collapse
              .members()
              .with(
                  "inner_hits",
                  group instanceof SectionNode section ? section.with(changed) : changed));
    }
  },

  /**
   * The engines pass by a shard whose dates all lie beyond the page so far. They forget its
   * documents without a date, which may tie with the page's last, and OpenSearch cuts that last
   * one's nanoseconds off. Neither does so if the stand-in for no date is given as the number that
   * it is.
   */
  NUMBER_FOR_MISSING_DATES(Trait.DATE_KEY) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      List<SortNode> keys = search.sorts();
      SortNode first = keys.isEmpty() ? null : keys.get(0);
      FieldModel<?> field = first == null || first.by() != SortNode.By.FIELD ? null : first.field();
      if (first == null
          || field == null
          || !field.type().isDate()
          || first.options().has("nested")) {
        return search;
      }
      String missing = first.options().text("missing");
      boolean cutOff = field.type() == MappingType.DATE_NANOS && engine.mayBe(Dialect.OPENSEARCH);
      if ((missing != null && !missing.equals("_last")) || !(cutOff || keys.size() > 1)) {
        return search;
      }
      SortNode numbered =
          first.with(
              first
                  .options()
                  .with("missing", first.isDescending() ? Long.MIN_VALUE : Long.MAX_VALUE));
      return search.withSorts(Lists.prepend(numbered, keys.subList(1, keys.size())));
    }
  },

  /**
   * In a key from two nested paths, the engines fail if the outer condition matches anything but
   * the outer elements, as a negation does. Only those elements can hold one of the inner path.
   */
  OUTER_CONDITION_ON_ITS_OWN_ELEMENTS(Trait.COMPUTED_KEY) {
    @Override
    public SearchNode apply(SearchNode search, DialectSource engine) {
      return Trees.rewrite(search, SortNode.class, this::confined, SectionType.SORT);
    }

    private SortNode confined(SortNode key) {
      Options outer = key.options().object("nested");
      String innerPath = outer.object("nested").text("path");
      FieldModel<?> field = key.field();
      if (field == null
          || innerPath == null
          || !(outer.get("filter") instanceof QueryNode condition)) {
        return key;
      }
      FieldModel<?> inner = field.scope();
      while (inner.isNested() && !inner.path().equals(innerPath)) {
        inner = inner.scope();
      }
      return key.with(
          key.options()
              .with(
                  "nested",
                  outer.with("filter", condition.and(NestedNode.of(inner, LiteralNode.ALL)))));
    }
  };

  private final long bits;

  OrderWorkaround(NodeType... types) {
    this.bits = NodeType.bits(types);
  }

  @Override
  public long bits() {
    return bits;
  }
}
