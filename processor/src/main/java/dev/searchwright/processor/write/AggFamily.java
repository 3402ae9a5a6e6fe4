package dev.searchwright.processor.write;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.searchwright.processor.model.FieldPath;
import java.util.List;
import java.util.Optional;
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
   * @param overloads the arguments of each method that chooses a field
   */
  record Operation(
      String name,
      String javadoc,
      FieldType returns,
      List<ParameterSpec> parameters,
      List<List<Argument>> overloads) {
    Operation(String name, String javadoc, FieldType returns, ParameterSpec... parameters) {
      this(name, javadoc, returns, List.of(parameters), List.of(List.of()));
    }

    Operation(String name, String javadoc, FieldType returns, List<List<Argument>> overloads) {
      this(name, javadoc, returns, List.of(), overloads);
    }

    /** The call of the descriptor's method. */
    String call(List<Argument> arguments) {
      return name
          + "("
          + (arguments.isEmpty()
              ? parameterNames()
              : arguments.stream().map(Argument::name).collect(Collectors.joining(", ")))
          + ")";
    }

    /** The type of one range, if the last parameter is a collection of ranges. */
    Optional<TypeName> lastRanges() {
      return !parameters.isEmpty()
              && parameters.get(parameters.size() - 1).type()
                  instanceof ParameterizedTypeName collection
              && collection.typeArguments().get(0) instanceof ParameterizedTypeName range
          ? Optional.of(range)
          : Optional.empty();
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
