package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.RawJson;
import java.util.Map;

/**
 * The options of every aggregation. Each returns a changed copy, which is a key of its own.
 *
 * @param <A> the aggregation's class
 */
public interface AggregationOptions<A> {
  /** Gives it this name in the JSON, instead of a derived one. */
  default A named(String name) {
    return AggregationPart.change(this, AggregationPart.of(this).spec.named(name));
  }

  /** Attaches texts that the engine repeats in its reply. */
  default A meta(Map<String, String> meta) {
    Options members = Options.NONE;
    for (Map.Entry<String, String> entry : Checks.present(meta, "meta").entrySet()) {
      members = members.with(Checks.present(entry.getKey(), "A name in meta"), entry.getValue());
    }
    return meta(RawJson.of(Json.text(Fragment.of(members), null)));
  }

  /** Attaches a JSON object that the engine repeats in its reply. */
  default A meta(RawJson meta) {
    Json.checkedObject(Checks.present(meta, "meta").toString(), "meta");
    return AggregationPart.change(
        this, AggregationPart.of(this).spec.withOuter("meta", Fragment.of(meta)));
  }

  /** Sets an option that has no method here to a string. Only the engine checks it. */
  default A option(String name, String value) {
    return option(name, Fragment.of(Checks.present(value, name)));
  }

  /** Sets an option that has no method here to a whole number. Only the engine checks it. */
  default A option(String name, long value) {
    return option(name, Fragment.of(value));
  }

  /** Sets an option that has no method here to a number. Only the engine checks it. */
  default A option(String name, double value) {
    return option(name, Fragment.of(Checks.finite(value, name)));
  }

  /** Sets an option that has no method here to a boolean. Only the engine checks it. */
  default A option(String name, boolean value) {
    return option(name, Fragment.of(value));
  }

  /** Sets an option that has no method here to any JSON. Only the engine checks it. */
  default A option(String name, RawJson value) {
    return option(name, Fragment.of(Checks.present(value, name)));
  }

  private A option(String name, Fragment value) {
    return AggregationPart.set(this, Checks.notBlank(name, "The name of an option"), value);
  }
}
