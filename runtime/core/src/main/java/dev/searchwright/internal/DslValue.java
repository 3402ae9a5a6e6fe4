package dev.searchwright.internal;

import dev.searchwright.Dialect;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonValue;
import org.jspecify.annotations.Nullable;

/** An immutable piece of a request: equal by value, and shown as its JSON. */
public abstract class DslValue extends JsonValue {
  // A race only computes the same string twice.
  private @Nullable String identity;

  protected DslValue() {}

  /** Whatever tells two values with the same JSON apart. */
  protected String qualifier() {
    return getClass().getName();
  }

  /** The JSON by which it is compared. */
  protected String comparedJson() {
    return toString();
  }

  private String identity() {
    String known = identity;
    if (known == null) {
      known = qualifier() + '\n' + comparedJson();
      identity = known;
    }
    return known;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof DslValue that && identity().equals(that.identity()));
  }

  @Override
  public final int hashCode() {
    return identity().hashCode();
  }

  /** Returns the JSON, in Elasticsearch's dialect where the engines differ. */
  @Override
  public final String toString() {
    return Json.text(Fragment.of(this), Dialect.ELASTICSEARCH);
  }
}
