package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import java.util.List;

/** The engines keep one vector for each field of a document, or of a nested object. */
final class VectorPlaces {
  private VectorPlaces() {}

  static void check(List<FieldPath> paths, Report report) {
    for (FieldPath path : paths) {
      if (path.field().kind() != Kind.VECTOR) {
        continue;
      }
      for (FieldPath above = path.parent();
          above != null && above.field().kind() != Kind.NESTED;
          above = above.parent()) {
        if (above.field().shape().value().isMany()) {
          report.add(
              Problem.BAD_SETTING,
              above.field().site(),
              "@DenseVector",
              path.field().site(),
              "lies in the list "
                  + above.field().site()
                  + ", but the engines refuse a second vector in one field. Put @Nested on the list");
          break;
        }
      }
    }
  }
}
