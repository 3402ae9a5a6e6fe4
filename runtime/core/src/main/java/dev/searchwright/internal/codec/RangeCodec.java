package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.Range;
import java.util.function.Function;

/** A span, as an object with up to two bounds. */
public record RangeCodec<V>(FieldCodec<V> ends) implements FieldCodec<Range<V>> {
  @Override
  public Fragment stored(Range<V> range) {
    Options bounds = bounds(range, ends::stored);
    return out -> out.begin().put(bounds).end();
  }

  /** The ends as the members {@code gt} or {@code gte}, and {@code lt} or {@code lte}. */
  public static <V> Options bounds(Range<V> range, Function<V, Fragment> encode) {
    V from = range.from();
    V to = range.to();
    Options lower =
        from == null
            ? Options.NONE
            : Options.NONE.with(range.includesFrom() ? "gte" : "gt", encode.apply(from));
    return to == null ? lower : lower.with(range.includesTo() ? "lte" : "lt", encode.apply(to));
  }

  @Override
  public Range<V> read(JsonIn in) {
    if (in.isString() && ends instanceof IpCodec<V> addresses) {
      return addresses.subnet(in.text());
    }
    Range<V> range = new Range<>(null, false, null, false);
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      V end =
          in.isNull()
              ? null
              : ends instanceof DateCodec<V> dates ? dates.readBound(in) : ends.read(in);
      range =
          switch (name) {
            case "gt", "gte" ->
                new Range<>(end, name.equals("gte"), range.to(), range.includesTo());
            case "lt", "lte" ->
                new Range<>(range.from(), range.includesFrom(), end, name.equals("lte"));
            default ->
                throw new IllegalArgumentException("\"" + name + "\" is not a bound of a range");
          };
    }
    return range;
  }
}
