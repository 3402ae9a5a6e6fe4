package dev.searchwright.internal.tree;

/** What kind of query, aggregation or other section of a request a node is. */
public sealed interface NodeType permits QueryType, AggregationType, SectionType, Trait {
  /** Its bit in {@code Container.types}. Rare types share one, which only costs a needless walk. */
  long bit();

  /** The bits of all these; with none given, every bit. */
  static long bits(NodeType... types) {
    long bits = types.length == 0 ? -1 : 0;
    for (NodeType type : types) {
      bits |= type.bit();
    }
    return bits;
  }
}
