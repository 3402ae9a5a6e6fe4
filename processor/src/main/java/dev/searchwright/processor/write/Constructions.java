package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the expression that makes a descriptor. */
final class Constructions {
  private final Descriptors descriptors;
  private final MappingJson json;

  Constructions(Descriptors descriptors, MappingJson json) {
    this.descriptors = descriptors;
    this.json = json;
  }

  CodeBlock of(FieldPath path) {
    return of(path, Declarations.of(path, json), 1);
  }

  /** The parameters of a generated class's constructor, which {@link #of} fills. */
  List<ParameterSpec> parameters(FieldPath path) {
    List<ParameterSpec> parameters =
        new ArrayList<>(
            List.of(ParameterSpec.builder(Descriptors.DECLARATION, "declaration").build()));
    if (path.field().kind().isMap()) {
      parameters.add(ParameterSpec.builder(Descriptors.DECLARATION, "member").build());
      parameters.add(
          ParameterSpec.builder(
                  ParameterizedTypeName.get(
                      ClassName.get(Function.class),
                      Descriptors.DECLARATION,
                      descriptors.type(path.mapValue())),
                  "descriptor")
              .build());
    }
    return parameters;
  }

  /** The level counts the maps within maps, whose lambdas each need a name of their own. */
  private CodeBlock of(FieldPath path, CodeBlock declaration, int level) {
    Shape shape = path.field().shape();
    List<CodeBlock> arguments = new ArrayList<>();
    if (shape.kind() != Kind.OTHERS) {
      arguments.add(declaration);
    }
    if (Descriptors.isTextWithKeyword(shape)) {
      arguments.add(
          CodeBlock.of(
              "$L",
              Integer.valueOf(
                  shape.children().get(0).shape().parameter("ignore_above").orElse("0"))));
    } else if (shape.kind().isMap()) {
      CodeBlock key = CodeBlock.of("key$L", level == 1 ? "" : level);
      arguments.add(Declarations.of(path.mapValue(), json));
      arguments.add(CodeBlock.of("$L -> $L", key, of(path.mapValue(), key, level + 1)));
    }
    // Inferring the type arguments for a diamond would be the costliest part of compiling the
    // class.
    return CodeBlock.of(
        "new $T($L)",
        descriptors.type(path),
        CodeBlock.join(arguments, shape.kind().isMap() ? ",$W" : ", "));
  }
}
