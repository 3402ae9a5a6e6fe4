package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.FieldModel;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * How some fields' numbers are spread and vary together, over the documents that have them all. A
 * figure is empty if there are too few documents for it.
 *
 * @param <S> the scope of the fields
 */
public final class MatrixStats<S> extends Figures<String> {
  private final Set<String> paths;

  MatrixStats(JsonIn in, Set<String> paths) {
    this.paths = paths;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals("doc_count")) {
        figures.put(name, in.doubleValue());
      } else if (name.equals("fields")) {
        in.forEach(this::readField);
      } else {
        in.skip();
      }
    }
  }

  private void readField(JsonIn in) {
    String json = in.rawValue();
    String path = JsonObjects.text(JsonObjects.of(json), "name");
    Replies.collect(Json.read(json), path + ">", figures);
  }

  /** The number of documents that have all the fields. */
  public long count() {
    return (long) figure("doc_count").orElse(0);
  }

  /** A field's mean. */
  public OptionalDouble avg(NumberAggregations<S, ?> field) {
    return figure(field, "mean");
  }

  /** A field's variance, as of a sample. */
  public OptionalDouble variance(NumberAggregations<S, ?> field) {
    return figure(field, "variance");
  }

  /** How far a field's values lean to one side of their mean. */
  public OptionalDouble skewness(NumberAggregations<S, ?> field) {
    return figure(field, "skewness");
  }

  /** How heavy the tails of a field's values are; 3 for a normal distribution. */
  public OptionalDouble kurtosis(NumberAggregations<S, ?> field) {
    return figure(field, "kurtosis");
  }

  /** The covariance of two fields, as of a sample. */
  public OptionalDouble covariance(NumberAggregations<S, ?> one, NumberAggregations<S, ?> other) {
    return figure(one, "covariance." + path(other));
  }

  /** The correlation of two fields, from -1 to 1. */
  public OptionalDouble correlation(NumberAggregations<S, ?> one, NumberAggregations<S, ?> other) {
    return figure(one, "correlation." + path(other));
  }

  private OptionalDouble figure(NumberAggregations<S, ?> field, String name) {
    OptionalDouble figure = figure(path(field) + ">" + name);
    // OpenSearch 3 gives zeros for no documents.
    return count() == 0 ? OptionalDouble.empty() : figure;
  }

  private String path(NumberAggregations<S, ?> field) {
    String path = FieldModel.of(field).path();
    Checks.that(paths.contains(path), path, "was not asked for. Use one of " + paths);
    return path;
  }
}
