package dev.searchwright.processor.write;

import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.searchwright.processor.model.FieldPath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The aggregations that work on the same fields.
 *
 * @param takes those fields
 * @param shared the picker class that the operations share; null if each has its own
 */
record AggFamily(
    Predicate<FieldPath> takes, @Nullable SharedPicker shared, List<Operation> operations) {
  /** Gives a type that depends on the field. */
  interface FieldType {
    TypeName of(FieldPath path, Descriptors descriptors);
  }

  /**
   * A picker class for several operations, each of which has a method in the runtime's {@code
   * FieldOperation}.
   *
   * @param source the descriptor's interface that has the operations; fields for which it is the
   *     same get the same results
   * @param isOnlyBase whether each operation has a subclass of it, however few its type variables
   * @param parent the name of the picker that it inherits from, or null. That one has some of this
   *     one's fields, and fields that have the same source there also have the same source here.
   */
  record SharedPicker(String name, FieldType source, boolean isOnlyBase, @Nullable String parent) {
    SharedPicker(String name, FieldType source) {
      this(name, source, false, null);
    }

    SharedPicker asBase() {
      return new SharedPicker(name, source, true, parent);
    }

    SharedPicker extending(String picker) {
      return new SharedPicker(name, source, isOnlyBase, picker);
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

  /** This family's fields, in the given order. */
  Map<String, FieldPath> among(Map<String, FieldPath> fields) {
    Map<String, FieldPath> taken = new LinkedHashMap<>();
    fields.forEach(
        (name, path) -> {
          if (takes.test(path)) {
            taken.put(name, path);
          }
        });
    return taken;
  }
}
