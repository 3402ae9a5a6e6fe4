package dev.searchwright.internal.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member of {@link Options} that is an array, to which each call adds in constant time. */
public final class GrowingArray implements Fragment {
  private final @Nullable GrowingArray previous;
  private final Fragment last;

  private GrowingArray(@Nullable GrowingArray previous, Fragment last) {
    this.previous = previous;
    this.last = last;
  }

  /** The options with one more element in the array of this name. */
  public static Options append(Options options, String name, Fragment element) {
    GrowingArray before = options.get(name) instanceof GrowingArray array ? array : null;
    return options.with(name, new GrowingArray(before, element));
  }

  @Override
  public void write(JsonOut out) {
    List<Fragment> elements = new ArrayList<>();
    for (GrowingArray link = this; link != null; link = link.previous) {
      elements.add(link.last);
    }
    Collections.reverse(elements);
    out.value(Fragment.array(elements));
  }
}
