package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Builtin;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** Reads the annotations of ranking signals. */
public final class SignalReader {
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
    if (content.isMany() || !isMapOfWeights(types, content.type())) {
      return Optional.empty();
    }
    return Optional.of(
        annotation.simpleName().equals("SparseVector")
            ? Shape.of(Kind.SPARSE_VECTOR, "sparse_vector", value)
            : withImpact(annotation, Shape.of(Kind.RANK_FEATURES, "rank_features", value)));
  }

  /** Whether a type is a map from strings to numbers. */
  public static boolean isMapOfWeights(JavaTypes types, TypeMirror type) {
    return types
        .asSuper(type, "java.util.Map")
        .filter(map -> JavaTypes.name(types.argument(map, 0)).equals("java.lang.String"))
        .filter(map -> isWeight(types.argument(map, 1)))
        .isPresent();
  }

  public static boolean isWeight(TypeMirror type) {
    return Builtin.of(type).filter(weight -> weight.kind.isNumber()).isPresent();
  }

  private static Shape withImpact(Annotated annotation, Shape shape) {
    return annotation.flag("positiveScoreImpact")
        ? shape
        : shape.withJson("positive_score_impact", "false");
  }
}
