package dev.searchwright.aggregation;

import dev.searchwright.internal.json.JsonIn;
import java.util.List;
import java.util.Map;

/**
 * A cluster of numbers that lie close together. Clusters may overlap, and the engine then reports
 * the middle of the overlap as the bound of both. So a range from {@code min} to {@code max} holds
 * only about {@code count} documents.
 *
 * @param min its lower bound
 * @param mean the mean of its numbers
 * @param max its upper bound
 * @param count the number of documents in it
 */
public record VariableWidthBucket(double min, double mean, double max, long count) {
  static List<VariableWidthBucket> readAll(JsonIn in) {
    return List.copyOf(
        in.requiredMember("buckets", buckets -> buckets.list(VariableWidthBucket::read)));
  }

  private static VariableWidthBucket read(JsonIn in) {
    Map<String, Double> figures = Replies.numbers(in);
    return new VariableWidthBucket(
        in.required(figures.get("min"), "min"),
        in.required(figures.get("key"), "key"),
        in.required(figures.get("max"), "max"),
        in.required(figures.get("doc_count"), "doc_count").longValue());
  }
}
