package dev.searchwright.processor.read.mapping;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;
import dev.searchwright.processor.read.jackson.Content;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.GeneratedName;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.Reading;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a property that holds a query on another document class. */
final class PercolatorReader {
  private PercolatorReader() {}

  static boolean isQuery(TypeMirror type) {
    return JavaTypes.name(type).equals("dev.searchwright.query.Query");
  }

  /** Empty unless the content is one query on a document class. */
  static Optional<Shape> read(Reading reading, Content content, Value value) {
    if (content.isMany() || !isQuery(content.type())) {
      return Optional.empty();
    }
    TypeMirror scope = reading.types().argument((DeclaredType) content.type(), 0);
    if (scope.getKind() != TypeKind.DECLARED) {
      return Optional.empty();
    }
    TypeElement target = JavaTypes.element(scope);
    ClassName type = ClassName.get(target);
    return Annotated.ours(target, "Document")
        .map(document -> GeneratedName.of(reading, document, type))
        .map(
            name ->
                new Value.Percolated(
                    type,
                    ClassName.get(type.packageName(), name.prefix() + "Fields"),
                    name.constant()))
        .map(percolated -> Shape.of(Kind.PERCOLATOR, "percolator", value.percolating(percolated)));
  }
}
