package dev.searchwright.internal.rules;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.tree.LiteralNode;
import dev.searchwright.internal.tree.Node;
import dev.searchwright.internal.tree.QueryType;
import dev.searchwright.internal.tree.SectionNode;
import dev.searchwright.internal.tree.Trees;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks into the JSON that a user wrote by hand, which has no typed nodes. */
public final class Handwritten {
  private Handwritten() {}

  /** The members of a section, typed or raw; none for anything else. */
  public static Options members(@Nullable Fragment section) {
    if (section instanceof SectionNode typed) {
      return typed.members();
    }
    Fragment value = section instanceof Fragment.Raw raw ? raw.parsed() : section;
    return value instanceof Options members ? members : Options.NONE;
  }

  /**
   * Whether any object in a tree's raw queries passes a test. A script's parameters are only data.
   */
  static boolean anyObject(Node tree, Predicate<Options> test) {
    return Trees.find(tree, LiteralNode.class, QueryType.RAW).stream()
        .anyMatch(raw -> passes(raw.json().parsed(), test));
  }

  private static boolean passes(Fragment value, Predicate<Options> test) {
    if (value instanceof Options members) {
      return test.test(members)
          || members.without("params").toMap().values().stream()
              .anyMatch(member -> passes(member, test));
    }
    return value instanceof JsonArray array
        && array.elements().stream().anyMatch(element -> passes(element, test));
  }
}
