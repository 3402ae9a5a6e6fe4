package dev.searchwright.internal.base;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list that gives a longer one in constant time. Lists that grew from one another
 * share an array: each sees only its own start of it, and the first to grow takes the next slot.
 */
final class GrowingList<T> extends AbstractList<T> implements RandomAccess {
  /** Shorter lists are copied, which is quicker than sharing. */
  private static final int SHARED_FROM = 8;

  private final Object[] elements;
  private final int size;

  /** How many slots of the array are taken; null if it has no spare one. */
  private final @Nullable AtomicInteger taken;

  private GrowingList(Object[] elements, int size, @Nullable AtomicInteger taken) {
    this.elements = elements;
    this.size = size;
    this.taken = taken;
  }

  static <T> List<T> of(int size, IntFunction<T> element) {
    Object[] elements = new Object[size];
    for (int i = 0; i < size; i++) {
      elements[i] = element.apply(i);
    }
    return new GrowingList<>(elements, size, null);
  }

  @SuppressWarnings("unchecked") // The array starts out with the collection's values.
  static <T, R> List<R> map(Collection<? extends T> values, Function<? super T, R> function) {
    Object[] elements = values.toArray();
    for (int i = 0; i < elements.length; i++) {
      elements[i] = function.apply((T) elements[i]);
    }
    return new GrowingList<>(elements, elements.length, null);
  }

  @Override
  public Object[] toArray() {
    return Arrays.copyOf(elements, size);
  }

  static <T> List<T> plus(List<T> list, T element) {
    int size = list.size();
    if (size == 0) {
      return Collections.singletonList(element);
    }
    if (list instanceof GrowingList<T> grown && grown.takeNextSlot()) {
      grown.elements[size] = element;
      return new GrowingList<>(grown.elements, size + 1, grown.taken);
    }
    boolean shared = size >= SHARED_FROM;
    Object[] copy = new Object[shared ? 2 * size : size + 1];
    for (int i = 0; i < size; i++) {
      copy[i] = list.get(i);
    }
    copy[size] = element;
    return new GrowingList<>(copy, size + 1, shared ? new AtomicInteger(size + 1) : null);
  }

  private boolean takeNextSlot() {
    return taken != null && size < elements.length && taken.compareAndSet(size, size + 1);
  }

  @Override
  @SuppressWarnings("unchecked") // Only plus fills the array.
  public T get(int index) {
    return (T) elements[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }
}
