package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code XFields}: a descriptor for each property, and a class for each path with children.
 */
final class FieldsWriter {
  /** A constructor holds 64 kB of code, so more fields than this are spread over superclasses. */
  private static final int FIELDS_PER_CLASS = 250;

  private final Descriptors descriptors;
  private final DocumentModel document;
  private final MappingJson json;
  private final Constructions constructions;
  private final List<Code> parts = new ArrayList<>();

  FieldsWriter(Descriptors descriptors) {
    this.descriptors = descriptors;
    this.document = descriptors.document;
    this.json = new MappingJson(document);
    this.constructions = new Constructions(descriptors, json);
  }

  SourceFile write() {
    ClassName name = descriptors.fieldsClass;
    TypeName base =
        ParameterizedTypeName.get(
            Descriptors.DECLARATION.peerClass("DocumentType"), document.type());
    Code arguments =
        Code.of(
            "$T.class, $S, $S, $S",
            document.type(),
            document.index(),
            document.dynamic(),
            document.settings());
    json.root(descriptors.paths).ifPresent(root -> arguments.add(",$W$S", root));
    List<Code> members = new ArrayList<>();
    members.add(
        Members.javadoc("The documents in the index {@code $L}.", document.index())
            .add("public static final $T $L = new $T();\n", name, document.constant(), name));
    TypeName parent =
        fill(name, members, base, fields(null, document.fields()), Map.of(), arguments);
    members.addAll(JoinWriter.declaration(document));
    for (FieldPath path : descriptors.paths) {
      descriptors.pathClass(path).ifPresent(pathClass -> members.add(pathClass(path, pathClass)));
    }
    Code head =
        Members.javadoc(
                "The fields of {@link $T}. Start from {@link #$L}.",
                document.type(),
                document.constant())
            .add(
                "$Lfinal class $L extends $T",
                SourceFile.start(document.isPublic()),
                name.simpleName(),
                parent)
            .add(JoinWriter.interfaces(document));
    return new SourceFile(name, Members.type(head, members), parts);
  }

  private Code pathClass(FieldPath path, ClassName name) {
    Map<String, TypeName> parameters = constructions.parameters(path);
    List<Code> members = new ArrayList<>();
    TypeName parent =
        fill(
            name,
            members,
            descriptors.runtimeType(path),
            fields(path, path.field().kind().isMap() ? List.of() : path.field().children()),
            parameters,
            Code.of("$L", String.join(", ", parameters.keySet())));
    members.addAll(ContextWriter.methods(path, name, descriptors));
    return Members.type(
        Members.javadoc(
                path.field().kind().isNested()
                    ? "The fields of $L, and their scope."
                    : "The descriptor of $L.",
                Descriptors.doc(path))
            .add("public static final class $T extends $T", name, parent),
        members);
  }

  /** Adds a class's fields and constructor to its members, and returns its superclass. */
  private TypeName fill(
      ClassName name,
      List<Code> members,
      TypeName base,
      List<Code> fields,
      Map<String, TypeName> parameters,
      Code baseArguments) {
    TypeName parent = base;
    Code arguments = baseArguments;
    int from = 0;
    for (; fields.size() - from > FIELDS_PER_CLASS; from += FIELDS_PER_CLASS) {
      ClassName part = document.generated("Fields_" + (parts.size() + 1));
      List<Code> some = new ArrayList<>(fields.subList(from, from + FIELDS_PER_CLASS));
      some.add(constructor("", part, parameters, arguments));
      parts.add(
          Members.type(
              SourceFile.start(false)
                  .add("abstract class $L extends $T", part.simpleName(), parent),
              some));
      parent = part;
      arguments = parameters.isEmpty() ? new Code() : baseArguments;
    }
    members.addAll(fields.subList(from, fields.size()));
    members.add(constructor(parameters.isEmpty() ? "private " : "", name, parameters, arguments));
    return parent;
  }

  private static Code constructor(
      String access, ClassName name, Map<String, TypeName> parameters, Code arguments) {
    List<Code> declared = new ArrayList<>();
    parameters.forEach((parameter, type) -> declared.add(Members.parameter(type, parameter)));
    return Members.method(
        Code.of("$L$L", access, name.simpleName()), declared, Code.of("super($L)", arguments));
  }

  private List<Code> fields(@Nullable FieldPath parent, List<Field> fields) {
    return fields.stream().map(field -> field(new FieldPath(parent, field))).toList();
  }

  private Code field(FieldPath path) {
    return Members.field(
        Members.javadoc("$L", javadoc(path))
            .add("public final $T $L", descriptors.type(path), path.field().javaName()),
        constructions.of(path));
  }

  private static String javadoc(FieldPath path) {
    Field field = path.field();
    String mapping =
        switch (field.kind()) {
          case UNWRAPPED -> "unwrapped";
          case STORED -> "stored only";
          case ID -> "the document's id";
          case OTHERS -> "the members that the class does not name";
          case OPEN, OPEN_NESTED -> "open " + field.shape().mappingType();
          default -> (field.aliasOf() == null ? "" : "alias, ") + field.shape().mappingType();
        };
    String comment = field.comment().replace("\\", "&#92;").replace("*/", "*&#47;");
    return Descriptors.doc(path)
        + " ("
        + mapping
        + (field.shape().value().isMany() ? ", list" : "")
        + ")"
        + (comment.isEmpty() ? "." : ": " + comment);
  }
}
