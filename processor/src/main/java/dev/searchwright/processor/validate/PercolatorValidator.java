package dev.searchwright.processor.validate;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldMappings;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that the fields of the classes whose queries a document stores fit into its index. */
public final class PercolatorValidator {
  private final Report report;

  /** The top-level fields of the index so far, by their JSON names. */
  private final Map<String, Member> taken = new LinkedHashMap<>();

  private record Member(DocumentModel document, FieldPath path) {}

  private PercolatorValidator(Report report) {
    this.report = report;
  }

  /**
   * Checks each percolator of a document.
   *
   * @param documents reads another class; null if that has errors of its own
   */
  public static void validate(
      DocumentModel document,
      Function<ClassName, @Nullable DocumentModel> documents,
      Report report) {
    PercolatorValidator validator = new PercolatorValidator(report);
    for (FieldPath path : document.paths()) {
      Value.Percolated percolated = path.field().shape().value().percolated();
      DocumentModel target =
          percolated == null || path.field().kind() != Kind.PERCOLATOR
              ? null
              : documents.apply(percolated.type());
      if (target != null) {
        validator.check(document, path, target);
      }
    }
  }

  private void check(DocumentModel document, FieldPath path, DocumentModel target) {
    Site site = path.field().site();
    Consumer<String> refuse =
        reason ->
            report.add(Problem.BAD_PERCOLATOR, site, site, target.type().simpleName(), reason);

    for (FieldPath above = path.parent(); above != null; above = above.parent()) {
      if (above.field().kind().isNested() || above.field().shape().value().isMany()) {
        refuse.accept(
            "it lies in a list or a nested path. Store each query in a document of its own");
        return;
      }
    }
    if (target.paths().stream().anyMatch(other -> other.field().kind() == Kind.PERCOLATOR)) {
      refuse.accept("that class stores queries itself. Keep the queries in a class of their own");
      return;
    }
    members(document).forEach(own -> taken.putIfAbsent(own.path.jsonPath(), own));
    for (Member added : members(target)) {
      for (Member known : taken.values()) {
        if (clash(known, added)) {
          refuse.accept(
              "its index needs their fields, but "
                  + known.path.field().site()
                  + " and "
                  + added.path.field().site()
                  + " are both stored at \""
                  + added.path.jsonPath()
                  + "\" with different mappings. Rename the first with @JsonProperty, or map them alike");
        }
      }
      taken.putIfAbsent(added.path.jsonPath(), added);
    }
  }

  private static List<Member> members(DocumentModel document) {
    return document.paths().stream()
        .filter(
            path ->
                path.field().kind().hasPath()
                    && path.field().kind() != Kind.ID
                    && !path.liesInMap())
        .filter(path -> path.jsonPath().equals(path.field().jsonName()))
        .map(path -> new Member(document, path))
        .toList();
  }

  /** The engine takes a dotted name for an object, which no other field can be as well. */
  private static boolean clash(Member known, Member added) {
    String one = known.path.jsonPath();
    String other = added.path.jsonPath();
    return one.equals(other)
        ? !mapping(known.document, known.path.field())
            .equals(mapping(added.document, added.path.field()))
        : one.startsWith(other + ".") || other.startsWith(one + ".");
  }

  /** The mapping of a field and of all below it. */
  private static String mapping(DocumentModel document, Field field) {
    List<Field> properties = field.shape().kind().isObject() ? field.shape().children() : List.of();
    return field.jsonName()
        + FieldMappings.of(field, document)
        + properties.stream().map(child -> mapping(document, child)).sorted().toList();
  }
}
