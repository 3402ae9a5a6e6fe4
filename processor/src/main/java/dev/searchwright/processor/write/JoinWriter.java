package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.JoinModel;
import java.util.ArrayList;
import java.util.List;

/** Writes what the {@code XFields} of a parent or a child has beyond those of other documents. */
final class JoinWriter {
  private JoinWriter() {}

  /** The doors to the other classes. */
  static Code interfaces(DocumentModel document) {
    JoinModel join = document.join();
    List<TypeName> doors = new ArrayList<>();
    if (join != null && join.isParent()) {
      doors.add(door("query", "ParentQueries", document.type()));
      doors.add(door("aggregation", "ParentAggregations", document.type()));
    }
    JoinModel.Parent parent = join == null ? null : join.parent();
    if (parent != null) {
      doors.add(door("query", "ChildQueries", document.type(), parent.type(), parent.idType()));
      doors.add(door("aggregation", "ChildAggregations", document.type(), parent.type()));
    }
    return doors.isEmpty()
        ? new Code()
        : Code.of("$>$>\nimplements $L$<$<", Code.join(doors, ",$W", door -> Code.of("$T", door)));
  }

  /** The initializer that declares the join, if there is one. */
  static List<Code> declaration(DocumentModel document) {
    JoinModel join = document.join();
    if (join == null) {
      return List.of();
    }
    JoinModel.Parent parent = join.parent();
    return List.of(
        Code.of(
            "{\n$>join($S, $S, $S, $S, $S,$W() -> $T.of($L));\n$<}\n",
            join.field(),
            join.name(),
            parent == null ? "" : parent.name(),
            parent == null ? "" : parent.idProperty(),
            join.routing(),
            List.class,
            Code.join(
                join.family(),
                ",$W",
                member -> Code.of("$T.$L", member.fields(), member.constant()))));
  }

  private static TypeName door(String packageName, String name, TypeName... arguments) {
    return ParameterizedTypeName.get(
        ClassName.get("dev.searchwright." + packageName, name), arguments);
  }
}
