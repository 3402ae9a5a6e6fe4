package dev.searchwright.internal.reply;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.dialect.HitReports;
import dev.searchwright.internal.dialect.SortDefaults;
import dev.searchwright.internal.json.Container;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Handwritten;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.internal.tree.Fetches;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a list of hits has to know of the request for it: a search, or its inner or top hits. */
public final class HitRequest {
  /** The request's members, such as {@code highlight}. */
  final Options members;

  /** Null unless the hits are rows. */
  final @Nullable SourceFilter selection;

  /** The keys of the order. */
  final List<SortNode> order;

  /** Whether a key may be a computed field, for which OpenSearch gives codes. */
  final boolean mayHaveCodes;

  /** The queries whose inner hits these hits have. */
  private final List<QueryNode> queries;

  public HitRequest(Options members, List<SortNode> order, List<QueryNode> queries) {
    this.members = members;
    this.selection = SourceFilter.selection(members);
    this.order = order;
    this.mayHaveCodes = ComputedNode.mayBeIn(Container.typesOf(order));
    this.queries = queries;
  }

  /** For inner or top hits, whose order is among their members. */
  public static HitRequest of(Options members, List<QueryNode> queries) {
    return new HitRequest(
        members,
        Lists.map(JsonArray.in(members, "sort").elements(), SortNode.class::cast),
        queries);
  }

  /** For the documents of a collapse's group. */
  HitRequest group() {
    HitRequest given =
        of(
            Handwritten.members(Handwritten.members(members.get("collapse")).get("inner_hits")),
            queries);
    return new HitRequest(given.members, SortDefaults.forGroup(given.order), queries);
  }

  /** Of the names that an engine gave a hit, those that are of its own scope. */
  Set<String> ownNames(Set<String> reported) {
    return HitReports.ownNames(reported, queries, members);
  }

  /** Of hits that were fetched from the first on, those that were asked for. */
  <V> ReadHits<V> skipping(ReadHits<V> all) {
    int from = members.isZero("from") ? 0 : Integer.parseInt(members.text("from"));
    return all.slice(Math.min(from, all.hits().size()), all.hits().size());
  }

  /** The query that found the hits, without the post filter; absent for top hits. */
  QueryNode query() {
    return queries.isEmpty() ? LiteralNode.ABSENT : queries.get(0);
  }

  boolean hasInnerHits(String name) {
    return queries.stream()
        .flatMap(query -> Trees.find(query, SectionNode.class, SectionType.INNER_HITS).stream())
        .anyMatch(section -> name.equals(section.members().text("name")));
  }

  /** It also sees a highlight that was set as an option, whose fields may be a list or patterns. */
  boolean hasHighlight(String path) {
    Options highlight = Handwritten.members(members.get("highlight"));
    return Stream.concat(
            Stream.of(highlight.object("fields")),
            JsonArray.in(highlight, "fields").elements().stream().map(Handwritten::members))
        .flatMap(fields -> fields.toMap().keySet().stream())
        .anyMatch(name -> name.equals(path) || name.contains("*"));
  }

  /** Refuses to give whole documents from hits that have none. */
  public void requireDocuments() {
    if (selection != null) {
      throw new IllegalStateException(
          "The search selected fields, so it has no whole documents: read its rows()");
    }
    if (Fetches.isIdsOnly(members)) {
      throw new IllegalStateException(
          "The search asked for idsOnly(), so it has no documents: read its ids() or hits()");
    }
  }

  public void requireRows() {
    if (selection == null) {
      throw new IllegalStateException(
          "The search has no rows: call select() on it, or read its documents()");
    }
  }
}
