package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Options;
import java.util.Collection;
import java.util.Objects;

/** Opens a {@link NodeValue} to other packages, and adds nodes to the members of a request. */
public final class NodeValues {
  private static final String HIGHLIGHT = "highlight";

  private NodeValues() {}

  public static <N extends Node> N of(NodeValue<N> value) {
    return value.node;
  }

  /** The node of a user's condition. */
  public static QueryNode condition(NodeValue<QueryNode> condition) {
    return Checks.present(condition, "A condition").node;
  }

  /** The members of inner or top hits, with more keys in their {@code sort}. */
  public static Options withSorts(Options request, Collection<? extends NodeValue<SortNode>> keys) {
    Options changed = request;
    for (NodeValue<SortNode> key : Checks.present(keys, "The sort keys")) {
      changed = changed.append("sort", Checks.present(key, "A sort key").node);
    }
    return changed;
  }

  /** The members of a search, or of inner or top hits, with more fields highlighted. */
  public static Options withHighlights(
      Options request, Collection<? extends NodeValue<SectionNode>> highlights) {
    Options changed = request;
    for (NodeValue<SectionNode> highlight : Checks.present(highlights, "The highlights")) {
      SectionNode added = Checks.present(highlight, "A highlight").node;
      changed =
          changed.with(
              HIGHLIGHT,
              changed.get(HIGHLIGHT) instanceof SectionNode earlier
                  ? merged(earlier, added)
                  : added);
    }
    return changed;
  }

  private static SectionNode merged(SectionNode earlier, SectionNode added) {
    String path = added.field().path();
    Checks.that(
        Objects.equals(earlier.members().text("encoder"), added.members().text("encoder")),
        path + ": the highlights of one request",
        "must all be escaped or all be unescaped(), as the engine has one encoder");
    Options fields =
        earlier
            .members()
            .object("fields")
            .with(path, added.members().object("fields").object(path));
    return earlier.with(earlier.members().with("fields", fields));
  }
}
