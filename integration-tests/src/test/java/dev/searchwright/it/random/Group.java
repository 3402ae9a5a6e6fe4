package dev.searchwright.it.random;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** A bucket as the model sees it. */
record Group<K>(K key, List<Element> elements) {
  int count() {
    return elements.size();
  }

  /** A group for each key that some element has. */
  static <K> List<Group<K>> byKeys(
      List<Element> elements, Function<Element, List<K>> keys, Comparator<K> order) {
    Map<K, List<Element>> groups = new TreeMap<>(order);
    for (Element element : elements) {
      keys.apply(element).stream()
          .distinct()
          .forEach(key -> groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(element));
    }
    return groups.entrySet().stream()
        .map(group -> new Group<>(group.getKey(), group.getValue()))
        .toList();
  }

  /** A group for each of these keys, even if it is empty. */
  static <K> List<Group<K>> each(
      List<K> keys, List<Element> elements, BiPredicate<K, Element> holds) {
    return keys.stream()
        .map(
            key ->
                new Group<>(
                    key, elements.stream().filter(element -> holds.test(key, element)).toList()))
        .toList();
  }

  @Override
  public String toString() {
    return key + "=" + count();
  }
}
