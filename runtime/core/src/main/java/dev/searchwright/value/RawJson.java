package dev.searchwright.value;

import dev.searchwright.internal.DslValue;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonOut;

/** One well-formed JSON value, for what Searchwright does not model. */
public final class RawJson extends DslValue {
  private final String json;

  private RawJson(String json) {
    this.json = json;
  }

  /** Checks the text and wraps it. Never build it from a user's input. */
  public static RawJson of(String json) {
    return new RawJson(Json.checked(json, "Raw JSON"));
  }

  @Override
  protected Fragment asFragment() {
    return Fragment.raw(json);
  }

  @Override
  protected void write(JsonOut out) {
    out.raw(json);
  }
}
