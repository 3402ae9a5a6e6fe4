package dev.searchwright.internal.tree;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonOut;

/** The base of a public class that stands for a node. It keeps the node out of the user's sight. */
public abstract class NodeValue<N extends Node> extends DslValue {
  final N node;

  protected NodeValue(N node) {
    this.node = node;
  }

  @Override
  protected final Fragment asFragment() {
    return node;
  }

  @Override
  protected final void write(JsonOut out) {
    node.write(out);
  }
}
