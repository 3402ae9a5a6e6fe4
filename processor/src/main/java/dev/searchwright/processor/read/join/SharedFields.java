package dev.searchwright.processor.read.join;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks that two classes in one index map each path that both have in the same way. */
final class SharedFields {
  private SharedFields() {}

  static void check(Joined first, Joined second, Report report) {
    Map<String, FieldPath> theirs = mapped(first);
    mapped(second)
        .forEach(
            (path, mine) ->
                theirs.forEach(
                    (otherPath, other) -> {
                      boolean clash =
                          path.equals(otherPath)
                              ? !mapping(mine.field(), second).equals(mapping(other.field(), first))
                              : obstructs(otherPath, other, path, mine)
                                  || obstructs(path, mine, otherPath, other);
                      if (clash) {
                        report.add(
                            Problem.JOIN_CONFLICT,
                            mine.field().site(),
                            first + "." + other.javaPath(),
                            second + "." + mine.javaPath(),
                            path.length() < otherPath.length() ? path : otherPath);
                      }
                    }));
  }

  /** The engine takes a dotted name for a plain object, which no other field can be as well. */
  private static boolean obstructs(String path, FieldPath field, String dotted, FieldPath owner) {
    return dotted.startsWith(path)
        && dotted.startsWith(".", path.length())
        && path.length() > dotted.length() - owner.field().jsonName().length()
        && field.field().kind() != Kind.OBJECT;
  }

  private static Map<String, FieldPath> mapped(Joined joined) {
    Set<String> stored = joined.stored().stream().map(Field::javaName).collect(Collectors.toSet());
    Map<String, FieldPath> byPath = new LinkedHashMap<>();
    for (FieldPath path : joined.document().paths()) {
      Kind kind = path.field().kind();
      if (kind.hasPath()
          && kind != Kind.ID
          && !path.isSubField()
          && stored.contains(path.javaPath().split("\\.", -1)[0])) {
        byPath.put(path.jsonPath(), path);
      }
    }
    return byPath;
  }

  /** All that the index has for a field, but for the properties of an object. */
  private static Set<String> mapping(Field field, Joined owner) {
    Shape shape = field.shape();
    Set<String> parts = new HashSet<>(Set.of(shape.mappingType()));
    shape.parameters().forEach(each -> parts.add(each.name() + "=" + each.text()));
    shape.references().forEach(target -> parts.add("copy_to " + path(target, owner)));
    for (Shape.Context context : shape.contexts()) {
      parts.add(context.name() + " " + context.precision() + " " + path(context.from(), owner));
    }
    parts.add("alias " + path(field.aliasOf(), owner));
    if (!shape.kind().isObject()) {
      shape
          .children()
          .forEach(sub -> parts.add(sub.jsonName() + new TreeSet<>(mapping(sub, owner))));
    }
    return parts;
  }

  private static String path(Shape.@Nullable Reference reference, Joined owner) {
    return reference == null
        ? ""
        : owner.document().find(reference.javaPath()).map(FieldPath::jsonPath).orElse("");
  }
}
