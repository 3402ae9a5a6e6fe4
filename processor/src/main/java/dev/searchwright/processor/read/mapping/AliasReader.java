package dev.searchwright.processor.read.mapping;

import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** Reads {@code @FieldAlias}. An alias gets its shape once the whole document has been read. */
final class AliasReader {
  private AliasReader() {}

  static Field placeholder(Reading reading, Annotated alias) {
    String name = alias.text("name");
    String javaName = alias.text("javaName");
    reading.check(
        javaName.isEmpty() || SourceVersion.isIdentifier(javaName),
        alias,
        "javaName",
        "is not a Java identifier");
    return new Field(
        Names.identifier(javaName.isEmpty() ? name : javaName),
        name,
        ShapeReader.stored(TextReader.STRING),
        "",
        alias.site("name"),
        null,
        false,
        new Shape.Reference(alias.text("path"), alias.site("path")));
  }

  /**
   * Gives an alias the shape of its target, without what the engines reach only by the target's own
   * name.
   */
  static Field resolve(Field field, DocumentModel document) {
    Shape.Reference reference = field.aliasOf();
    Optional<FieldPath> target =
        reference == null ? Optional.empty() : document.find(reference.javaPath());
    return target
        .map(path -> path.field().shape())
        .filter(shape -> !shape.kind().isObject())
        .map(AliasReader::alone)
        .map(field::withShape)
        .orElse(field);
  }

  private static Shape alone(Shape target) {
    Kind kind =
        switch (target.kind()) {
          case FLATTENED, VECTOR, SPARSE_VECTOR, RANK_FEATURE, RANK_FEATURES, PERCOLATOR ->
              Kind.STORED;
          case COMPLETION -> target.contexts().isEmpty() ? Kind.COMPLETION : Kind.STORED;
          case SEARCH_AS_YOU_TYPE -> Kind.TEXT;
          default -> target.kind();
        };
    return new Shape(
        kind,
        target.mappingType(),
        target.value().withOwners(List.of()),
        target.parameters(),
        List.of(),
        List.of(),
        List.of());
  }
}
