package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A document class.
 *
 * @param name the start of the generated classes' names
 * @param constant the name of the generated constant
 * @param settings the resource with the index's settings, or empty
 * @param parameters the members of the mapping's root that are passed through
 * @param templates the JSON of each declared dynamic template
 * @param join null unless it is a parent or a child
 */
public record DocumentModel(
    ClassName type,
    String name,
    String constant,
    boolean isPublic,
    boolean hasBuilders,
    String index,
    Site indexSite,
    String dynamic,
    String settings,
    List<Shape.Parameter> parameters,
    List<String> templates,
    List<Field> fields,
    @Nullable JoinModel join) {

  /** The parameter that tells the runtime about a Spring Data entity. It is never sent. */
  public static final String ENTITY = "spring_data";

  /** Whether its index name is an expression of Spring's, so that it is given at run time. */
  public boolean hasIndexExpression() {
    return index.matches(".*[#$]\\{.*") && isEntity();
  }

  /** Whether it is a Spring Data entity, whose mapping is just the one that Spring creates. */
  public boolean isEntity() {
    return parameters.stream().anyMatch(parameter -> parameter.name().equals(ENTITY));
  }

  /** The same with each field changed, after its children. */
  public DocumentModel rewritten(Function<FieldPath, Field> change) {
    return with(rewritten(null, fields, change), join);
  }

  /** The same as a parent or a child, with the fields that it stores. */
  public DocumentModel joined(JoinModel place, List<Field> stored) {
    return with(stored, place);
  }

  private DocumentModel with(List<Field> stored, @Nullable JoinModel place) {
    return new DocumentModel(
        type,
        name,
        constant,
        isPublic,
        hasBuilders,
        index,
        indexSite,
        dynamic,
        settings,
        parameters,
        templates,
        stored,
        place);
  }

  private static List<Field> rewritten(
      @Nullable FieldPath parent, List<Field> fields, Function<FieldPath, Field> change) {
    return fields.stream()
        .map(
            field ->
                field.withShape(
                    field
                        .shape()
                        .withChildren(
                            rewritten(new FieldPath(parent, field), field.children(), change))))
        .map(field -> change.apply(new FieldPath(parent, field)))
        .toList();
  }

  /** A generated class, such as {@code ProductFields} for "Fields". */
  public ClassName generated(String suffix) {
    return ClassName.get(type.packageName(), name + suffix);
  }

  /** Every field and sub-field, each parent before its children. */
  public List<FieldPath> paths() {
    List<FieldPath> paths = new ArrayList<>();
    collect(null, fields, paths);
    return paths;
  }

  /** The field at a Java path such as {@code seller.country}. */
  public Optional<FieldPath> find(String javaPath) {
    FieldPath found = null;
    for (String step : javaPath.split("\\.", -1)) {
      Optional<Field> next =
          (found == null ? fields : found.field().children())
              .stream().filter(field -> field.javaName().equals(step)).findFirst();
      if (next.isEmpty() || (found != null && found.field().kind().isMap())) {
        return Optional.empty();
      }
      found = new FieldPath(found, next.get());
    }
    return Optional.ofNullable(found);
  }

  private static void collect(
      @Nullable FieldPath parent, List<Field> fields, List<FieldPath> paths) {
    for (Field field : fields) {
      FieldPath path = new FieldPath(parent, field);
      paths.add(path);
      collect(path, field.children(), paths);
    }
  }
}
