package dev.searchwright.processor.validate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Checks a document's index name, id, field names and codecs. */
public final class DocumentValidator {
  private static final Set<String> METADATA =
      Set.of(
          "_id",
          "_index",
          "_source",
          "_routing",
          "_version",
          "_seq_no",
          "_primary_term",
          "_field_names",
          "_ignored",
          "_nested_path",
          "_doc_count",
          "_tier",
          "_data_stream_timestamp",
          "_feature",
          "_size");

  private DocumentValidator() {}

  public static void validate(DocumentModel document, Report report) {
    List<FieldPath> paths = document.paths();
    if (!document.hasIndexExpression()) {
      IndexNames.check(document.index(), document.indexSite(), report);
    }
    checkIds(paths, report);
    checkNames(paths, report);
    checkMapValues(paths, report);
    checkCodecs(paths, report);
    VectorPlaces.check(paths, report);
    checkInheritedForms(paths, report);
    new References(document, report).check(paths);
  }

  private static void checkIds(List<FieldPath> paths, Report report) {
    Field first = null;
    for (FieldPath path : paths) {
      Field field = path.field();
      Site site = field.idSite();
      // An embedded class may be a document in its own right, so its @Id is its own.
      if (site == null || !path.jsonPath().equals(field.jsonName())) {
        continue;
      }
      if (path.parent() != null) {
        report.add(
            Problem.BAD_ID,
            site,
            field.site(),
            "it is in an unwrapped object. Move it to the document");
      } else if (field.shape().value().isMany()
          || !(field.kind().hasEquality() || field.kind().isText())) {
        report.add(
            Problem.BAD_ID,
            site,
            field.site(),
            "an id is one string, enum, UUID, number or date. Mark another property");
      } else if (first != null) {
        report.add(Problem.DUPLICATE_ID, site, first.site(), field.site());
      } else {
        first = field;
      }
    }
  }

  private static void checkNames(List<FieldPath> paths, Report report) {
    Map<String, FieldPath> byPath = new LinkedHashMap<>();
    for (FieldPath path : paths) {
      Field field = path.field();
      if (!field.kind().hasPath() || path.isMapValue()) {
        continue;
      }
      nameComplaint(path)
          .ifPresent(
              complaint ->
                  report.add(Problem.BAD_FIELD_NAME, field.site(), field.jsonName(), complaint));
      FieldPath other = byPath.putIfAbsent(path.jsonPath(), path);
      if (other != null) {
        report.add(
            Problem.DUPLICATE_NAME,
            field.site(),
            other.field().site(),
            field.site(),
            path.jsonPath());
      }
    }
    // The engine takes a dotted name for an object, which no other field can be as well.
    byPath.forEach(
        (jsonPath, path) -> {
          int start = jsonPath.length() - path.field().jsonName().length();
          for (int dot = jsonPath.indexOf('.', start);
              dot >= 0;
              dot = jsonPath.indexOf('.', dot + 1)) {
            FieldPath other = byPath.get(jsonPath.substring(0, dot));
            if (other != null) {
              report.add(
                  Problem.DUPLICATE_NAME,
                  path.field().site(),
                  other.field().site(),
                  path.field().site(),
                  other.jsonPath());
            }
          }
        });
  }

  private static Optional<String> nameComplaint(FieldPath path) {
    String name = path.field().jsonName();
    if (Arrays.stream(name.split("\\.", -1)).anyMatch(String::isBlank)) {
      return Optional.of("it is blank before or after a dot");
    }
    boolean isOnlyStored = path.field().kind() == Kind.STORED && path.field().children().isEmpty();
    if (!isOnlyStored && (name.contains("*") || name.contains("^"))) {
      return Optional.of("queries read * and ^ as a pattern and a boost");
    }
    return METADATA.contains(path.jsonPath()) && path.field().kind() != Kind.ID
        ? Optional.of("the engines keep that name for themselves")
        : Optional.empty();
  }

  /** A dynamic template maps these values, and one template must do for all engines. */
  private static void checkMapValues(List<FieldPath> paths, Report report) {
    for (FieldPath path : paths) {
      Field field = path.field();
      if (path.liesInMap()
          && (field.kind().isNested()
              || field.kind() == Kind.VECTOR
              || field.kind().isSignal()
              || field.kind() == Kind.PERCOLATOR
              || field.kind() == Kind.COMPLETION
              || field.aliasOf() != null)) {
        report.add(
            Problem.BAD_OPEN_OBJECT,
            field.site(),
            field.site(),
            "the values of an open map can have no nested path, vector, rank feature, percolator, completion or alias. Use a @Nested list whose elements hold the key");
      }
    }
  }

  /** The runtime finds a property's codec by the class that declares it, which heirs share. */
  private static void checkInheritedForms(List<FieldPath> paths, Report report) {
    Map<Site, FieldPath> bySite = new HashMap<>();
    for (FieldPath path : paths) {
      FieldPath other =
          path.isSubField() || path.field().aliasOf() != null
              ? null
              : bySite.putIfAbsent(path.field().site(), path);
      Value value = path.field().shape().value();
      Value theirs = other == null ? value : other.field().shape().value();
      if (other != null
          && value.type().equals(theirs.type())
          && !(value.datePatterns().equals(theirs.datePatterns())
              && Objects.equals(value.codec(), theirs.codec()))) {
        report.add(
            Problem.SUBTYPE_CONFLICT,
            path.field().site(),
            other.javaPath(),
            path.javaPath(),
            path.field().jsonName());
      }
    }
  }

  /** The runtime gives Jackson a codec for a whole class, so no use of the class can do without. */
  private static void checkCodecs(List<FieldPath> paths, Report report) {
    Map<TypeName, ClassName> codecs = new HashMap<>();
    for (FieldPath path : paths) {
      Value value = path.field().shape().value();
      if (value.codec() != null) {
        codecs.putIfAbsent(value.rawType(), value.codec());
      }
    }
    for (FieldPath path : paths) {
      Value value = path.field().shape().value();
      if (value.codec() == null && codecs.containsKey(value.rawType())) {
        report.add(
            Problem.BAD_CODEC,
            path.field().site(),
            codecs.get(value.rawType()),
            "only some properties of type " + value.type(),
            "put it on the type, or give this property a @Codec too");
      }
    }
  }
}
