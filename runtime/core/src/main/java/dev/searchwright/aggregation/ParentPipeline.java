package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.OptionalDouble;

/** A pipeline under a bucket aggregation. The reply leaves it out where it has no figure. */
public abstract class ParentPipeline extends AggregationPart<OptionalDouble> {
  ParentPipeline(AggregationSpec spec) {
    super(spec);
  }

  @Override
  protected final OptionalDouble read(JsonIn in) {
    return Replies.number(in);
  }

  @Override
  protected final OptionalDouble whenAbsent() {
    return OptionalDouble.empty();
  }
}
