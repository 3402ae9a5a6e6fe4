package dev.searchwright.internal.binding;

import dev.searchwright.internal.binding.Stored.Members;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names of an object's properties. To the engines {@code {"a.b": 1}} and {@code {"a": {"b":
 * 1}}} are the same, so a stored member may be a part of one property, or hold several.
 */
final class MemberNames {
  final Map<String, Outline> declared;

  /** What any other member is like, in a map or a class with an any-setter. */
  final @Nullable Outline others;

  /** Each start of a declared name that ends before a dot. */
  final Set<String> branches = new HashSet<>();

  MemberNames(Map<String, Outline> declared, @Nullable Outline others) {
    this.declared = declared;
    this.others = others;
    for (String name : declared.keySet()) {
      for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.', dot + 1)) {
        branches.add(name.substring(0, dot));
      }
    }
  }

  @Nullable Outline outline(String name) {
    return declared.getOrDefault(name, others);
  }

  /** Whether a stored name has to do with a declared property. */
  boolean concerns(String name) {
    return declared.containsKey(name) || branches.contains(name) || owner(name) != null;
  }

  /** What is stored for each property, and for each other name. */
  Map<String, List<Stored>> gather(Members object) {
    Map<String, List<Stored>> found = new LinkedHashMap<>();
    gather("", object, found);
    return found;
  }

  private void gather(String prefix, Members object, Map<String, List<Stored>> found) {
    for (Stored.Member member : object.members()) {
      String name = prefix + member.path();
      Stored value = member.value();
      if (value.hasObjects() && opens(name)) {
        for (Stored item : Stored.flat(List.of(value))) {
          if (item instanceof Members inner && !inner.members().isEmpty()) {
            gather(name + ".", inner, found);
          } else if (!(item instanceof Members) || outline(name) instanceof ObjectOutline) {
            place(name, name, item, found);
          }
        }
      } else {
        place(name, prefix + member.name(), value, found);
      }
    }
  }

  /** Whether the members of an object under this name belong to other names here. */
  private boolean opens(String name) {
    Outline own = declared.get(name);
    if (branches.contains(name)) {
      return own == null || own.holder.depth() == 0 || !own.hasMembers();
    }
    return own == null
        && others instanceof ValueOutline values
        && values.isScalar()
        && owner(name) == null;
  }

  private void place(
      String path, String storedName, Stored value, Map<String, List<Stored>> found) {
    String owner = declared.containsKey(path) ? path : owner(path);
    if (owner == null) {
      owner = key(path);
    }
    found
        .computeIfAbsent(owner == null ? storedName : owner, name -> new ArrayList<>())
        .add(
            owner == null || owner.equals(path)
                ? value
                : Members.of(path.substring(owner.length() + 1), value));
  }

  /** The property with the longest name that a path lies in. */
  private @Nullable String owner(String path) {
    for (int dot = path.lastIndexOf('.'); dot > 0; dot = path.lastIndexOf('.', dot - 1)) {
      Outline outline = declared.get(path.substring(0, dot));
      if (outline != null && outline.hasMembers()) {
        return path.substring(0, dot);
      }
    }
    return null;
  }

  /** In a map of objects, the key whose object has the rest of the path as a property. */
  private @Nullable String key(String path) {
    if (others instanceof ObjectOutline object) {
      for (int dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
        if (object.names.concerns(path.substring(dot + 1))) {
          return path.substring(0, dot);
        }
      }
    }
    return null;
  }
}
