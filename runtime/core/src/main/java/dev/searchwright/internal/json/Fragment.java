package dev.searchwright.internal.json;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/**
 * One immutable JSON value. What the methods here make can be inspected and rewritten; a lambda can
 * only be written, so it must not hold a query.
 */
@FunctionalInterface
public interface Fragment {
  void write(JsonOut out);

  static Fragment of(String value) {
    return new Text(value);
  }

  static Fragment of(long value) {
    return new Whole(value);
  }

  static Fragment of(double value) {
    return new Fraction(value);
  }

  static Fragment of(boolean value) {
    return new Flag(value);
  }

  /** The node of a query or a sort; for any other value, what writes it. */
  static Fragment of(JsonValue value) {
    return value.asFragment();
  }

  /** An object with these members. */
  static Fragment of(Options members) {
    return members;
  }

  /** See {@link JsonOut#raw}. */
  static Fragment raw(String checkedJson) {
    return new Raw(checkedJson);
  }

  static Fragment array(List<? extends Fragment> elements) {
    return array(elements, element -> element);
  }

  /** An array of the values as they are now. */
  static <T> Fragment array(Collection<? extends T> values, Function<T, Fragment> encode) {
    return JsonArray.of(values, encode);
  }

  /** A string. */
  record Text(String value) implements Fragment {
    @Override
    public void write(JsonOut out) {
      out.value(value);
    }
  }

  /** A whole number. */
  record Whole(long value) implements Fragment {
    @Override
    public void write(JsonOut out) {
      out.value(value);
    }
  }

  /** A number that is written with a fraction. */
  record Fraction(double value) implements Fragment {
    @Override
    public void write(JsonOut out) {
      out.value(value);
    }
  }

  /** True or false. */
  record Flag(boolean value) implements Fragment {
    @Override
    public void write(JsonOut out) {
      out.value(value);
    }
  }

  /** JSON that is sent as it stands. */
  record Raw(String json) implements Fragment {
    /** The same value as objects, arrays and strings, for a look at what a user wrote by hand. */
    public Fragment parsed() {
      return parse(Json.read(json));
    }

    private static Fragment parse(JsonIn in) {
      if (in.isObject()) {
        return Options.of(JsonObjects.of(in, Raw::parse));
      }
      if (in.isArray()) {
        return array(in.list(Raw::parse));
      }
      return in.isString() ? of(in.text()) : raw(in.rawValue());
    }

    @Override
    public void write(JsonOut out) {
      out.raw(json);
    }
  }
}
