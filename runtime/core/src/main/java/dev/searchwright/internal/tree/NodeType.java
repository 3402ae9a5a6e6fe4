package dev.searchwright.internal.tree;

/** What kind of query, aggregation or other section of a request a node is. */
public sealed interface NodeType permits QueryType, AggregationType, SectionType, Trait {
  /**
   * Its bit in {@code Container.types}. Types share bits, so a set bit says only that such a node
   * may be there: compare {@code type()} to be sure.
   */
  long bit();

  /**
   * The bit for any position, however many types there are. The lowest two are left to {@code bool}
   * and {@code match_all}, which {@link QueryNode#isTrivial} tells by their bits alone.
   */
  static long sharedBit(int position) {
    return 4L << Math.floorMod(position - 2, Long.SIZE - 2);
  }

  /** The bits of all these; with none given, every bit. */
  static long bits(NodeType... types) {
    long bits = types.length == 0 ? -1 : 0;
    for (NodeType type : types) {
      bits |= type.bit();
    }
    return bits;
  }
}
