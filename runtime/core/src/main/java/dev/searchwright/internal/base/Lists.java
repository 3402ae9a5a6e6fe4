package dev.searchwright.internal.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Operations on the short immutable lists that DSL values hold. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> plus(List<T> list, T element) {
    if (list.isEmpty()) {
      return List.of(element);
    }
    List<T> longer = new ArrayList<>(list.size() + 1);
    longer.addAll(list);
    longer.add(element);
    return Collections.unmodifiableList(longer);
  }

  public static <T, R> List<R> map(
      Collection<? extends T> values, Function<? super T, R> function) {
    List<R> mapped = new ArrayList<>(values.size());
    for (T value : values) {
      mapped.add(function.apply(value));
    }
    return Collections.unmodifiableList(mapped);
  }
}
