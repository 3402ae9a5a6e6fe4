package dev.searchwright.internal.json;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Writes one JSON value. It captures only immutable state, so it can be written many times. */
@FunctionalInterface
public interface Fragment {
  void write(JsonOut out);

  static Fragment of(String value) {
    return out -> out.value(value);
  }

  static Fragment of(long value) {
    return out -> out.value(value);
  }

  static Fragment of(double value) {
    return out -> out.value(value);
  }

  static Fragment of(boolean value) {
    return out -> out.value(value);
  }

  static Fragment of(JsonValue value) {
    return out -> out.value(value);
  }

  /** An object with these members. */
  static Fragment of(Options members) {
    return out -> out.begin().put(members).end();
  }

  /** See {@link JsonOut#raw}. */
  static Fragment raw(String checkedJson) {
    return out -> out.raw(checkedJson);
  }

  static Fragment array(List<? extends Fragment> elements) {
    return array(elements, element -> element);
  }

  /** An array of the values as they are now. */
  static <T> Fragment array(Collection<? extends T> values, Function<T, Fragment> encode) {
    Fragment[] elements = new Fragment[values.size()];
    int at = 0;
    for (T value : values) {
      elements[at++] = encode.apply(value);
    }
    return out -> {
      out.beginArray();
      for (Fragment element : elements) {
        element.write(out);
      }
      out.endArray();
    };
  }
}
