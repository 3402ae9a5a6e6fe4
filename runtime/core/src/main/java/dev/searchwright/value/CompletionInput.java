package dev.searchwright.value;

import dev.searchwright.internal.base.Checks;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The value of a {@code @Completion} property, where a string is not enough.
 *
 * @param inputs the texts that it is found by
 * @param weight its rank among suggestions, highest first
 * @param categories its categories, by the name of their context
 * @param places its places, by the name of their context
 */
public record CompletionInput(
    List<String> inputs,
    int weight,
    Map<String, List<String>> categories,
    Map<String, List<GeoPoint>> places) {

  /** Copies the collections, and refuses what the engines would. */
  public CompletionInput {
    inputs = List.copyOf(inputs);
    Checks.atLeast(1, inputs.size(), "The number of inputs");
    Checks.atLeast(0, weight, "A weight");
    categories = copy(categories);
    places = copy(places);
  }

  /** Found by any of the texts, with weight 1 and no context. */
  public static CompletionInput of(String... inputs) {
    return of(List.of(inputs));
  }

  /** The same for texts that are chosen at run time. */
  public static CompletionInput of(Collection<String> inputs) {
    return new CompletionInput(List.copyOf(inputs), 1, Map.of(), Map.of());
  }

  /** The same with another weight. */
  public CompletionInput withWeight(int changed) {
    return new CompletionInput(inputs, changed, categories, places);
  }

  /** The same in these categories of a {@code @CategoryContext}. */
  public CompletionInput withCategories(String context, String... values) {
    return withCategories(context, List.of(values));
  }

  /** The same for categories that are chosen at run time. */
  public CompletionInput withCategories(String context, Collection<String> values) {
    return new CompletionInput(
        inputs, weight, plus(categories, context, List.copyOf(values)), places);
  }

  /** The same at these places of a {@code @GeoContext}. */
  public CompletionInput withPlaces(String context, GeoPoint... points) {
    return withPlaces(context, List.of(points));
  }

  /** The same for places that are chosen at run time. */
  public CompletionInput withPlaces(String context, Collection<GeoPoint> points) {
    return new CompletionInput(
        inputs, weight, categories, plus(places, context, List.copyOf(points)));
  }

  private static <T> Map<String, List<T>> plus(
      Map<String, List<T>> contexts, String name, List<T> values) {
    Map<String, List<T>> more = new HashMap<>(contexts);
    more.put(name, values);
    return more;
  }

  private static <T> Map<String, List<T>> copy(Map<String, List<T>> contexts) {
    Map<String, List<T>> sorted = new TreeMap<>();
    contexts.forEach((name, values) -> sorted.put(name, List.copyOf(values)));
    return Collections.unmodifiableMap(sorted);
  }
}
