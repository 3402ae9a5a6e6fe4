package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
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
  private final List<TypeSpec> parts = new ArrayList<>();

  FieldsWriter(Descriptors descriptors) {
    this.descriptors = descriptors;
    this.document = descriptors.document;
    this.json = new MappingJson(document);
    this.constructions = new Constructions(descriptors, json);
  }

  SourceFile write() {
    ClassName name = descriptors.fieldsClass;
    TypeSpec.Builder type =
        SourceFile.start(name, document.isPublic())
            .addModifiers(Modifier.FINAL)
            .addJavadoc(
                "The fields of {@link $T}. Start from {@link #$L}.\n",
                document.type(),
                document.constant())
            .addField(
                FieldSpec.builder(
                        name, document.constant(), Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                    .addJavadoc("The documents in the index {@code $L}.\n", document.index())
                    .initializer("new $T()", name)
                    .build());
    TypeName base =
        ParameterizedTypeName.get(
            Descriptors.DECLARATION.peerClass("DocumentType"), document.type());
    CodeBlock arguments =
        CodeBlock.of(
            "$T.class, $S, $S, $S$L",
            document.type(),
            document.index(),
            document.dynamic(),
            document.settings(),
            json.root(descriptors.paths)
                .map(root -> CodeBlock.of(",$W$S", root))
                .orElse(CodeBlock.of("")));
    fill(type, base, fields(null, document.fields()), List.of(), arguments);
    for (FieldPath path : descriptors.paths) {
      descriptors.pathClass(path).ifPresent(pathClass -> type.addType(pathClass(path, pathClass)));
    }
    return SourceFile.of(name, type.build(), parts);
  }

  private TypeSpec pathClass(FieldPath path, ClassName name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc(
                path.field().kind().isNested()
                    ? "The fields of $L, and their scope.\n"
                    : "The descriptor of $L.\n",
                Descriptors.doc(path));
    List<ParameterSpec> parameters = constructions.parameters(path);
    fill(
        type,
        descriptors.runtimeType(path),
        fields(path, path.field().kind().isMap() ? List.of() : path.field().children()),
        parameters,
        parameters.stream()
            .map(parameter -> CodeBlock.of("$N", parameter))
            .collect(CodeBlock.joining(", ")));
    return type.addMethods(ContextWriter.methods(path, name, descriptors)).build();
  }

  /** Gives a class its superclass, fields and constructor. */
  private void fill(
      TypeSpec.Builder type,
      TypeName base,
      List<FieldSpec> fields,
      List<ParameterSpec> parameters,
      CodeBlock baseArguments) {
    TypeName parent = base;
    CodeBlock arguments = baseArguments;
    int from = 0;
    for (; fields.size() - from > FIELDS_PER_CLASS; from += FIELDS_PER_CLASS) {
      ClassName part = document.generated("Fields_" + (parts.size() + 1));
      parts.add(
          SourceFile.start(part, false)
              .addModifiers(Modifier.ABSTRACT)
              .superclass(parent)
              .addFields(fields.subList(from, from + FIELDS_PER_CLASS))
              .addMethod(constructor(parameters, arguments).build())
              .build());
      parent = part;
      arguments = parameters.isEmpty() ? CodeBlock.of("") : baseArguments;
    }
    type.superclass(parent)
        .addFields(fields.subList(from, fields.size()))
        .addMethod(
            constructor(parameters, arguments)
                .addModifiers(parameters.isEmpty() ? List.of(Modifier.PRIVATE) : List.of())
                .build());
  }

  private static MethodSpec.Builder constructor(
      List<ParameterSpec> parameters, CodeBlock arguments) {
    return MethodSpec.constructorBuilder()
        .addParameters(parameters)
        .addStatement("super($L)", arguments);
  }

  private List<FieldSpec> fields(@Nullable FieldPath parent, List<Field> fields) {
    return fields.stream().map(field -> field(new FieldPath(parent, field))).toList();
  }

  private FieldSpec field(FieldPath path) {
    return FieldSpec.builder(
            descriptors.type(path), path.field().javaName(), Modifier.PUBLIC, Modifier.FINAL)
        .addJavadoc("$L\n", javadoc(path))
        .initializer("$>$>\n$L$<$<", constructions.of(path))
        .build();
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
