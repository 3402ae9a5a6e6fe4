package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.Optional;

/** Reads the annotations of ranking signals. */
final class SignalReader {
  private SignalReader() {}

  /** Whether the annotation maps a whole map as one field. */
  static boolean takesMap(Annotated annotation) {
    return annotation.simpleName().matches("RankFeatures|SparseVector");
  }

  static Shape feature(Annotated annotation, Value value) {
    return withImpact(annotation, Shape.of(Kind.RANK_FEATURE, "rank_feature", value));
  }

  /** Empty unless the content is one map from strings to numbers. */
  static Optional<Shape> map(JavaTypes types, Annotated annotation, Content content, Value value) {
    return types
        .asSuper(content.type(), "java.util.Map")
        .filter(map -> !content.isMany())
        .filter(map -> JavaTypes.name(types.argument(map, 0)).equals("java.lang.String"))
        .flatMap(map -> Builtin.of(types.argument(map, 1)))
        .filter(weight -> weight.kind.isNumber())
        .map(
            weight ->
                annotation.simpleName().equals("SparseVector")
                    ? Shape.of(Kind.SPARSE_VECTOR, "sparse_vector", value)
                    : withImpact(annotation, Shape.of(Kind.RANK_FEATURES, "rank_features", value)));
  }

  private static Shape withImpact(Annotated annotation, Shape shape) {
    return annotation.flag("positiveScoreImpact")
        ? shape
        : shape.withJson("positive_score_impact", "false");
  }
}
