package dev.searchwright.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.write.AggFamily.Operation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the static methods of {@code XAggs}, which choose an operation. */
final class OperationWriter {
  private OperationWriter() {}

  /**
   * The operation's method and, if that ends in a collection of ranges, one that takes them one by
   * one.
   */
  static List<MethodSpec> methods(
      Operation operation, ClassName picker, List<? extends TypeName> types, String arguments) {
    TypeName result =
        types.isEmpty()
            ? picker
            : ParameterizedTypeName.get(picker, types.toArray(TypeName[]::new));
    MethodSpec method =
        start(operation, result)
            .addParameters(operation.parameters())
            .varargs(
                operation.parameters().stream()
                    .anyMatch(one -> one.type() instanceof ArrayTypeName))
            .addStatement("return new $T$L($L)", picker, types.isEmpty() ? "" : "<>", arguments)
            .build();
    return Stream.concat(
            Stream.of(method),
            operation.lastRanges().map(range -> oneByOne(operation, result, range)).stream())
        .toList();
  }

  private static MethodSpec oneByOne(Operation operation, TypeName result, TypeName range) {
    List<ParameterSpec> before =
        operation.parameters().subList(0, operation.parameters().size() - 1);
    return safeVarargs(start(operation, result))
        .addParameters(before)
        .addParameter(range, "first")
        .addParameter(ArrayTypeName.of(range), "more")
        .addStatement(
            "return $1L($2L$3T.concat($3T.of(first), $3T.of(more)).toList())",
            operation.name(),
            before.stream().map(one -> one.name() + ", ").collect(Collectors.joining()),
            Stream.class)
        .build();
  }

  static MethodSpec.Builder safeVarargs(MethodSpec.Builder method) {
    return method
        .varargs()
        .addAnnotation(SafeVarargs.class)
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class)
                .addMember("value", "$S", "varargs")
                .build());
  }

  private static MethodSpec.Builder start(Operation operation, TypeName result) {
    return MethodSpec.methodBuilder(operation.name())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addJavadoc("$L\n", operation.javadoc())
        .addTypeVariables(operation.typeVariables())
        .returns(result);
  }
}
