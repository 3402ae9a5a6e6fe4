package dev.searchwright.processor.write;

import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Value;

/** Writes the {@code declare(...)} chain that tells the runtime about one field. */
final class Declarations {
  private Declarations() {}

  static Code of(FieldPath path, MappingJson json) {
    Field field = path.field();
    Shape shape = field.shape();
    Value value = shape.value();
    Code code =
        Code.of(
            "declare($S, $S, $T.class)", field.jsonName(), shape.mappingType(), value.rawType());
    Shape.Reference target = field.aliasOf();
    if (target != null) {
      code.add("$Z.aliasOf($S)", json.path(target));
    } else if (shape.kind() == Kind.ID) {
      code.add(".idOnly()");
    } else if (field.idSite() != null && path.jsonPath().equals(field.jsonName())) {
      code.add(".id()");
    }
    if (value.isMany()) {
      code.add(".list()");
    }
    for (Shape.Parameter parameter : json.parameters(shape)) {
      code.add(
          "$Z.$L($S, $S)",
          parameter.isJson() ? "withJson" : "with",
          parameter.name(),
          parameter.text());
    }
    if (!value.datePatterns().isEmpty()) {
      code.add(
          "$Z.dates($L)", Code.join(value.datePatterns(), ", ", pattern -> Code.of("$S", pattern)));
    }
    if (value.codec() != null) {
      code.add("$Z.storedAs($T.class, new $T())", value.storedAs(), value.codec());
    } else if (value.storedAs() != null) {
      code.add("$Z.storedAs($T.class)", value.storedAs());
    }
    if (value.isNumbered() && shape.kind() == Kind.KEYWORD) {
      code.add("$Z.numbered()");
    }
    Value.Percolated percolated = value.percolated();
    if (percolated != null) {
      code.add("$Z.percolates($T.$L)", percolated.fields(), percolated.constant());
    }
    value.owners().forEach(owner -> code.add("$Z.of($T.class, $S)", owner.type(), owner.name()));
    return code;
  }
}
