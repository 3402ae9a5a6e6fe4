package dev.searchwright.internal.base;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Operations on the short immutable lists that DSL values hold. */
public final class Lists {
  private Lists() {}

  /** The list with one more element. Growing a list step by step takes constant time a step. */
  public static <T> List<T> plus(List<T> list, T element) {
    return GrowingList.plus(list, element);
  }

  /**
   * The arguments of a method that takes one and then any more. They may be null, to be refused by
   * name.
   */
  public static <T> List<T> prepend(T first, List<? extends T> rest) {
    List<T> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  public static <T, R> List<R> map(
      Collection<? extends T> values, Function<? super T, R> function) {
    return values.isEmpty() ? List.of() : GrowingList.map(values, function);
  }

  /** An immutable list of what a function gives for each position. */
  public static <T> List<T> of(int size, IntFunction<T> element) {
    return size == 0 ? List.of() : GrowingList.of(size, element);
  }
}
