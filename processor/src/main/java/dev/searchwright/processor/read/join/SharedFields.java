package dev.searchwright.processor.read.join;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldMappings;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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
                              ? !FieldMappings.of(mine.field(), second.document())
                                  .equals(FieldMappings.of(other.field(), first.document()))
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
}
