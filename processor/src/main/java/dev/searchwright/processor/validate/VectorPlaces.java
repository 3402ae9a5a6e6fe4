package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import java.util.List;
import java.util.Map;

/**
 * The engines keep one vector or rank feature for each field of a document, or of a nested object.
 */
final class VectorPlaces {
  private static final Map<Kind, String> ANNOTATIONS =
      Map.of(
          Kind.VECTOR,
          "@DenseVector",
          Kind.SPARSE_VECTOR,
          "@SparseVector",
          Kind.RANK_FEATURE,
          "@RankFeature",
          Kind.RANK_FEATURES,
          "@RankFeatures");

  private VectorPlaces() {}

  static void check(List<FieldPath> paths, Report report) {
    for (FieldPath path : paths) {
      String annotation = ANNOTATIONS.get(path.field().kind());
      if (annotation == null) {
        continue;
      }
      for (FieldPath above = path.parent();
          above != null && above.field().kind() != Kind.NESTED;
          above = above.parent()) {
        if (above.field().shape().value().isMany()) {
          report.add(
              Problem.BAD_SETTING,
              above.field().site(),
              annotation,
              path.field().site(),
              "lies in the list "
                  + above.field().site()
                  + ", but the engines keep only one value in such a field. Put @Nested on the list");
          break;
        }
      }
    }
  }
}
