package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A document class.
 *
 * @param name the start of the generated classes' names
 * @param constant the name of the generated constant
 * @param settings the resource with the index's settings, or empty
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
    List<Field> fields) {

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
      if (next.isEmpty()) {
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
