package dev.searchwright.internal.json;

import dev.searchwright.internal.base.Lists;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An array of fragments. */
public final class JsonArray extends Container {
  private static final JsonArray EMPTY = new JsonArray(List.of(), 0);

  private final List<Fragment> elements;

  private JsonArray(List<Fragment> elements, long types) {
    super(types);
    this.elements = elements;
  }

  /** An array of the values as they are now. */
  public static <T> JsonArray of(Collection<? extends T> values, Function<T, Fragment> encode) {
    List<Fragment> elements = Lists.map(values, encode);
    return new JsonArray(elements, typesOf(elements));
  }

  /** A member's array; an empty one if it is missing or is something else. */
  public static JsonArray in(Options members, String name) {
    return members.get(name) instanceof JsonArray array ? array : EMPTY;
  }

  public List<Fragment> elements() {
    return elements;
  }

  /** The same with one more element, in constant time. */
  public JsonArray plus(Fragment element) {
    return new JsonArray(Lists.plus(elements, element), types | typesOf(element));
  }

  @Override
  public JsonArray map(UnaryOperator<Fragment> change) {
    return of(elements, change);
  }

  @Override
  public void write(JsonOut out) {
    out.beginArray();
    for (int i = 0; i < elements.size(); i++) {
      out.element(elements.get(i));
    }
    out.endArray();
  }
}
