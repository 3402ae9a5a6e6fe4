package dev.searchwright.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.write.AggFamily.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes the static methods of {@code XAggs}, which choose an operation. They spell out all type
 * arguments, as inferring them would be most of the compiler's work on the class.
 */
final class OperationWriter {
  private OperationWriter() {}

  /** The method of an operation whose picker keeps the arguments. */
  static MethodSpec withOwnPicker(Operation operation, TypeName picker) {
    return start(operation, picker, operation.parameters())
        .addStatement("return new $T($L)", picker, operation.parameterNames())
        .build();
  }

  /**
   * The method of an operation that the runtime carries to the picker and, if that ends in a
   * collection of ranges, one that takes them one by one.
   */
  static List<MethodSpec> withSharedPicker(Operation operation, TypeName picker) {
    MethodSpec method = shared(operation, picker, operation.parameters()).build();
    return operation
        .lastRanges()
        .map(range -> List.of(method, oneByOne(operation, picker, range)))
        .orElse(List.of(method));
  }

  private static MethodSpec oneByOne(Operation operation, TypeName picker, TypeName range) {
    List<ParameterSpec> parameters = new ArrayList<>(operation.parameters());
    parameters.set(parameters.size() - 1, AggTypes.parameter(range, "first"));
    parameters.add(AggTypes.parameter(ArrayTypeName.of(range), "more"));
    return safeVarargs(shared(operation, picker, parameters)).build();
  }

  private static MethodSpec.Builder shared(
      Operation operation, TypeName picker, List<ParameterSpec> parameters) {
    return start(operation, picker, parameters)
        .addStatement(
            "return new $T($Z$T.$L$L($L))",
            picker,
            SharedPickers.OPERATION,
            operation.typeVariables().stream()
                .map(variable -> "<" + variable.name() + ">")
                .collect(Collectors.joining()),
            operation.name(),
            parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", ")));
  }

  static MethodSpec.Builder safeVarargs(MethodSpec.Builder method) {
    return method.varargs().addAnnotation(SafeVarargs.class).addAnnotation(suppress("varargs"));
  }

  static AnnotationSpec suppress(String warning) {
    return AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", warning).build();
  }

  private static MethodSpec.Builder start(
      Operation operation, TypeName picker, List<ParameterSpec> parameters) {
    return MethodSpec.methodBuilder(operation.name())
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addJavadoc("$L\n", operation.javadoc())
        .addTypeVariables(operation.typeVariables())
        .returns(picker)
        .addParameters(parameters)
        .varargs(parameters.stream().anyMatch(one -> one.type() instanceof ArrayTypeName));
  }
}
