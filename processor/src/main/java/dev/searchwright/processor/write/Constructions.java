package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the expression that makes a descriptor. */
final class Constructions {
  private final Descriptors descriptors;
  private final MappingJson json;

  Constructions(Descriptors descriptors, MappingJson json) {
    this.descriptors = descriptors;
    this.json = json;
  }

  Code of(FieldPath path) {
    return of(path, Declarations.of(path, json), 1);
  }

  /** The parameters of a generated class's constructor, which {@link #of} fills. */
  Map<String, TypeName> parameters(FieldPath path) {
    Map<String, TypeName> parameters = new LinkedHashMap<>();
    parameters.put("declaration", Descriptors.DECLARATION);
    if (path.field().kind().isMap()) {
      parameters.put("member", Descriptors.DECLARATION);
      parameters.put(
          "descriptor",
          ParameterizedTypeName.get(
              ClassName.get(Function.class),
              Descriptors.DECLARATION,
              descriptors.type(path.mapValue())));
    }
    return parameters;
  }

  /** The level counts the maps within maps, whose lambdas each need a name of their own. */
  private Code of(FieldPath path, Code declaration, int level) {
    Shape shape = path.field().shape();
    List<Code> arguments = new ArrayList<>();
    if (shape.kind() != Kind.OTHERS) {
      arguments.add(declaration);
    }
    if (Descriptors.isTextWithKeyword(shape)) {
      arguments.add(
          Code.of(
              "$L",
              Integer.valueOf(
                  shape.children().get(0).shape().parameter("ignore_above").orElse("0"))));
    } else if (shape.kind().isMap()) {
      Code key = Code.of("key$L", level == 1 ? "" : level);
      arguments.add(Declarations.of(path.mapValue(), json));
      arguments.add(Code.of("$L -> $L", key, of(path.mapValue(), key, level + 1)));
    }
    // Inferring the type arguments for a diamond would be the costliest part of compiling the
    // class.
    return Code.of(
        "new $T($L)",
        descriptors.type(path),
        Code.join(arguments, shape.kind().isMap() ? ",$W" : ", "));
  }
}
