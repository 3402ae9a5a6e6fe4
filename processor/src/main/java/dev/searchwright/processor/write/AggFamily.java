package dev.searchwright.processor.write;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.searchwright.processor.model.FieldPath;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The aggregations that work on the same fields.
 *
 * @param takes those fields
 * @param shared the picker class that the operations may share; null if each has its own, because
 *     its result's type differs from field to field
 */
record AggFamily(
    Predicate<FieldPath> takes, @Nullable SharedPicker shared, List<Operation> operations) {
  /** Gives a type that depends on the field. */
  interface FieldType {
    TypeName of(FieldPath path, Descriptors descriptors);
  }

  /**
   * A picker class for several operations.
   *
   * @param source the descriptor's interface that has the operations; fields for which it is the
   *     same get the same results
   * @param isOnlyBase whether it serves only as the base of a large document's pickers
   */
  record SharedPicker(String name, FieldType source, boolean isOnlyBase) {
    SharedPicker(String name, FieldType source) {
      this(name, source, false);
    }
  }

  /** A parameter whose type depends on the field, so that the field's method has to take it. */
  record Argument(String name, FieldType type) {}

  /**
   * A static method of {@code XAggs}.
   *
   * @param returns the aggregation's type for a field
   * @param parameters passed on to the descriptor's method of the same name; an array is varargs
   */
  record Operation(
      String name,
      String javadoc,
      FieldType returns,
      List<ParameterSpec> parameters,
      @Nullable Argument argument) {
    Operation(String name, String javadoc, FieldType returns, ParameterSpec... parameters) {
      this(name, javadoc, returns, List.of(parameters), null);
    }

    Operation(String name, String javadoc, FieldType returns, Argument argument) {
      this(name, javadoc, returns, List.of(), argument);
    }

    /** The call of the descriptor's method. */
    String call() {
      return name + "(" + (argument == null ? parameterNames() : argument.name()) + ")";
    }

    String parameterNames() {
      return parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    }

    /** Only the ranges of numbers leave a type to the caller. */
    List<TypeVariableName> typeVariables() {
      return name.equals("range") ? List.of(AggTypes.END) : List.of();
    }
  }

  AggFamily(Predicate<FieldPath> takes, Operation... operations) {
    this(takes, null, List.of(operations));
  }

  AggFamily(Predicate<FieldPath> takes, SharedPicker shared, Operation... operations) {
    this(takes, shared, List.of(operations));
  }
}
