package dev.searchwright.internal.tree;

import dev.searchwright.internal.json.Container;

/** A part of a request that has a type. */
public abstract class Node extends Container {
  Node(long types) {
    super(types);
  }

  public abstract NodeType type();

  /** Whether it is, or holds at any depth, a node of one of these types. */
  public final boolean has(NodeType... wanted) {
    return (types & NodeType.bits(wanted)) != 0 && !Trees.find(this, Node.class, wanted).isEmpty();
  }
}
