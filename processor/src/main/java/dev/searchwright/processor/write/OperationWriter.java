package dev.searchwright.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.write.AggFamily.Operation;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the static methods of {@code XAggs}, which choose an operation. They spell out all type
 * arguments, as inferring them would be most of the compiler's work on the class.
 */
final class OperationWriter {
  private OperationWriter() {}

  /** The method of an operation whose picker keeps the arguments. */
  static Code withOwnPicker(Operation operation, TypeName picker) {
    return method(
        operation,
        new Code(),
        picker,
        operation.parameters(),
        Code.of("$L", operation.parameterNames()));
  }

  /**
   * The method of an operation that the runtime carries to the picker and, if that ends in a
   * collection of ranges, one that takes them one by one.
   */
  static List<Code> withSharedPicker(Operation operation, TypeName picker) {
    Code method = shared(operation, new Code(), picker, operation.parameters());
    return operation
        .lastRanges()
        .map(range -> List.of(method, oneByOne(operation, picker, range)))
        .orElse(List.of(method));
  }

  private static Code oneByOne(Operation operation, TypeName picker, TypeName range) {
    List<ParameterSpec> parameters = new ArrayList<>(operation.parameters());
    parameters.set(parameters.size() - 1, AggTypes.parameter(range, "first"));
    parameters.add(AggTypes.parameter(ArrayTypeName.of(range), "more"));
    return shared(operation, Members.safeVarargs(), picker, parameters);
  }

  private static Code shared(
      Operation operation, Code annotations, TypeName picker, List<ParameterSpec> parameters) {
    Code call = Code.of("$Z$T.", SharedPickers.OPERATION);
    if (!operation.typeVariables().isEmpty()) {
      call.add("<$L>", Code.join(operation.typeVariables(), ", ", one -> Code.of("$T", one)));
    }
    call.add(
        "$L($L)", operation.name(), Code.join(parameters, ", ", one -> Code.of("$L", one.name())));
    return method(operation, annotations, picker, parameters, call);
  }

  private static Code method(
      Operation operation,
      Code annotations,
      TypeName picker,
      List<ParameterSpec> parameters,
      Code arguments) {
    return Members.method(
        Members.javadoc("$L", operation.javadoc())
            .add(
                operation.typeVariables().isEmpty()
                    ? "$Lpublic static $L$T $L"
                    : "$Lpublic static $L $T $L",
                annotations,
                Members.typeParameters(operation.typeVariables()),
                picker,
                operation.name()),
        parameters.stream().map(one -> Members.parameterOrVarargs(one.type(), one.name())).toList(),
        Code.of("return new $T($L)", picker, arguments));
  }
}
