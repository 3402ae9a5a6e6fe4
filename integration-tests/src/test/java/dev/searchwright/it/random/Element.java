package dev.searchwright.it.random;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document or one of its nested elements, as the model sees it. Each is equal only to itself. */
final class Element {
  final Record source;
  final @Nullable Element parent;

  /** Its position in its parent's list. */
  final int offset;

  final List<Element> children = new ArrayList<>();

  Element(Item item) {
    this(item, null, 0);
  }

  private Element(Record source, @Nullable Element parent, int offset) {
    this.source = source;
    this.parent = parent;
    this.offset = offset;
    List<? extends Record> nested =
        source instanceof Item item
            ? item.parts()
            : source instanceof Item.Part part ? part.pieces() : List.of();
    for (Record child : nested) {
      children.add(new Element(child, this, children.size()));
    }
  }

  static List<Element> childrenOf(List<Element> parents) {
    return parents.stream().flatMap(parent -> parent.children.stream()).toList();
  }

  /** Its id or key. */
  @Override
  public String toString() {
    return parent == null ? ((Item) source).id() : parent + "." + offset;
  }
}
