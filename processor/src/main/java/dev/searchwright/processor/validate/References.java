package dev.searchwright.processor.validate;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks the properties that annotations name. */
final class References {
  private final DocumentModel document;
  private final Report report;

  References(DocumentModel document, Report report) {
    this.document = document;
    this.report = report;
  }

  void check(List<FieldPath> paths) {
    for (FieldPath path : paths) {
      Shape shape = path.field().shape();
      shape
          .references()
          .forEach(
              reference ->
                  resolve(reference).ifPresent(target -> checkCopy(path, target, reference)));
      Shape.Reference aliased = path.field().aliasOf();
      if (aliased != null) {
        resolve(aliased).ifPresent(target -> checkAlias(path, target, aliased));
      }
      if (shape.kind() == Kind.COMPLETION && path.scope() != null) {
        report.add(
            Problem.BAD_REFERENCE,
            path.field().site(),
            path.javaPath(),
            "a suggester",
            "it lies in a nested path. Move it to the document");
      }
      for (Shape.Context context : shape.contexts()) {
        Shape.Reference from = context.from();
        if (from != null) {
          resolve(from).ifPresent(source -> checkContext(context, source, from));
        }
      }
    }
  }

  /** The field at a Java path, or a report that offers the nearest name. */
  Optional<FieldPath> resolve(Shape.Reference reference) {
    Optional<FieldPath> found = document.find(reference.javaPath());
    if (found.isEmpty()) {
      String hint =
          document.paths().stream()
              .filter(path -> !path.liesInMap())
              .map(FieldPath::javaPath)
              .min(Comparator.comparingInt(path -> distance(path, reference.javaPath())))
              .map(nearest -> " Did you mean \"" + nearest + "\"?")
              .orElse("");
      report.add(
          Problem.UNKNOWN_PROPERTY,
          reference.site(),
          reference.javaPath(),
          document.type().simpleName(),
          hint);
    }
    return found;
  }

  private void checkAlias(FieldPath alias, FieldPath target, Shape.Reference reference) {
    String user = "the alias " + alias.jsonPath();
    if (!isMapped(target) || target.field().shape().mappingType().matches("object|nested")) {
      refuse(
          reference,
          user,
          "name a mapped value, and not an object, another alias or an id that lives in _id alone");
    } else if (!scopePath(alias).equals(scopePath(target))) {
      refuse(
          reference,
          user,
          "an alias and its field must lie in the same nested path. Move the alias");
    }
  }

  private static String scopePath(FieldPath path) {
    FieldPath scope = path.scope();
    return scope == null ? "" : scope.javaPath();
  }

  /** Whether the mapping has a field of its own here. */
  private static boolean isMapped(FieldPath path) {
    return path.field().aliasOf() == null && path.field().kind() != Kind.ID;
  }

  private void checkCopy(FieldPath source, FieldPath target, Shape.Reference reference) {
    Shape from = source.field().shape();
    Shape to = target.field().shape();
    boolean takesIt =
        to.kind().isText()
            || to.kind() == Kind.KEYWORD
            || to.kind() == Kind.WILDCARD
            || (to.mappingType().equals(from.mappingType())
                && to.parameter("format").equals(from.parameter("format")));
    FieldPath scope = target.scope();
    if (!takesIt
        || !isMapped(target)
        || target.isSubField()
        || target.javaPath().equals(source.javaPath())) {
      refuse(
          reference,
          "copyTo",
          "copy to another property that is text, a keyword or of the same type");
    } else if (scope != null && !source.javaPath().startsWith(scope.javaPath() + ".")) {
      refuse(
          reference,
          "copyTo",
          "it lies in another nested path. Copy to a property of the same one, or of the document");
    }
  }

  private void checkContext(Shape.Context context, FieldPath source, Shape.Reference reference) {
    boolean isPlace = context.precision() > 0;
    if (source.field().kind() != (isPlace ? Kind.GEO_POINT : Kind.KEYWORD)
        || source.scope() != null
        || !isMapped(source)) {
      refuse(
          reference,
          "the context " + context.name(),
          "name a " + (isPlace ? "GeoPoint" : "keyword") + " property outside any nested path");
    } else if (source.field().shape().parameter("normalizer").isPresent()) {
      refuse(
          reference,
          "the context " + context.name(),
          "the engine would normalize the stored category but not the one asked for. Name a keyword without a normalizer");
    }
  }

  void refuse(Shape.Reference reference, String user, String fix) {
    report.add(Problem.BAD_REFERENCE, reference.site(), reference.javaPath(), user, fix);
  }

  /** The number of single-character edits between two names. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
