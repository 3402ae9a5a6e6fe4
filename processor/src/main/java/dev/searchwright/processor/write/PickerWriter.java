package dev.searchwright.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.write.AggFamily.Argument;
import dev.searchwright.processor.write.AggFamily.Operation;
import dev.searchwright.processor.write.AggFamily.SharedPicker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Adds a family's operations to {@code XAggs}, and their pickers: the nested classes with a method
 * for each of the family's fields.
 */
final class PickerWriter {
  /**
   * A shared picker has a type variable for each group of fields that get the same results, such as
   * the numbers of one scope. With more groups than these its type would be hard to read, so each
   * operation then gets a picker of its own.
   */
  private static final List<String> VARIABLES = List.of("A", "B", "C");

  /**
   * In a document of more fields than this, a method for each in each picker would take long to
   * compile. The largest groups are then inherited from one shared picker.
   */
  private static final int MANY_FIELDS = 1000;

  /** A shared picker, and a field of each of its groups. */
  private record Shared(ClassName name, List<FieldPath> samples, Set<String> methods) {
    List<TypeName> results(Operation operation, Descriptors descriptors) {
      return samples.stream().map(path -> operation.returns().of(path, descriptors)).toList();
    }

    String lambdas(Operation operation) {
      return String.join(
          ", ", Collections.nCopies(samples.size(), "f -> f." + operation.call(List.of())));
    }
  }

  private final TypeSpec.Builder outer;
  private final Function<String, ClassName> className;
  private final Descriptors descriptors;
  private final Map<String, FieldPath> fields;

  PickerWriter(
      TypeSpec.Builder outer,
      Function<String, ClassName> className,
      Descriptors descriptors,
      Map<String, FieldPath> fields) {
    this.outer = outer;
    this.className = className;
    this.descriptors = descriptors;
    this.fields = fields;
  }

  void write(AggFamily family) {
    SharedPicker shared = family.shared();
    Map<TypeName, List<String>> groups = new LinkedHashMap<>();
    if (shared != null) {
      fields.forEach(
          (name, path) ->
              groups
                  .computeIfAbsent(shared.source().of(path, descriptors), key -> new ArrayList<>())
                  .add(name));
    }
    if (shared != null && !shared.isOnlyBase() && groups.size() <= VARIABLES.size()) {
      Shared picker = writeShared(className.apply(shared.name()), groups, Modifier.FINAL);
      family
          .operations()
          .forEach(
              operation ->
                  outer.addMethods(
                      OperationWriter.methods(
                          operation,
                          picker.name,
                          picker.results(operation, descriptors),
                          picker.lambdas(operation))));
      return;
    }
    Shared base =
        shared != null && descriptors.paths.size() > MANY_FIELDS
            ? writeShared(className.apply(shared.name()), largest(groups), Modifier.ABSTRACT)
            : null;
    family.operations().forEach(operation -> writeOwn(operation, base));
  }

  private static Map<TypeName, List<String>> largest(Map<TypeName, List<String>> groups) {
    Map<TypeName, List<String>> largest = new LinkedHashMap<>();
    groups.entrySet().stream()
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .limit(VARIABLES.size())
        .forEachOrdered(group -> largest.put(group.getKey(), group.getValue()));
    return largest;
  }

  private void writeOwn(Operation operation, @Nullable Shared base) {
    ClassName name = className.apply(Names.capitalize(operation.name()) + "Fields");
    TypeSpec.Builder picker =
        picker(
                name,
                Modifier.FINAL,
                operation.parameters(),
                base == null ? "" : base.lambdas(operation))
            .addTypeVariables(operation.typeVariables());
    if (base != null) {
      picker.superclass(
          ParameterizedTypeName.get(
              base.name, base.results(operation, descriptors).toArray(TypeName[]::new)));
    }
    operation
        .typeVariables()
        .forEach(end -> picker.addJavadoc("\n@param <$T> the type of the ends\n", end));
    fields.forEach(
        (method, path) -> {
          if (base == null || !base.methods.contains(method)) {
            operation
                .overloads()
                .forEach(
                    arguments -> picker.addMethod(ownPick(operation, method, path, arguments)));
          }
        });
    outer
        .addMethods(
            OperationWriter.methods(
                operation, name, operation.typeVariables(), operation.parameterNames()))
        .addType(picker.build());
  }

  private MethodSpec ownPick(
      Operation operation, String method, FieldPath path, List<Argument> arguments) {
    MethodSpec.Builder pick = pick(method, path, operation.returns().of(path, descriptors));
    for (Argument argument : arguments) {
      TypeName type = argument.type().of(path, descriptors);
      pick.addParameter(type, argument.name());
      if (type instanceof ArrayTypeName) {
        OperationWriter.safeVarargs(pick).addModifiers(Modifier.FINAL);
      }
    }
    return pick.addStatement("return $L.$L", descriptors.access(path), operation.call(arguments))
        .build();
  }

  private Shared writeShared(
      ClassName name, Map<TypeName, List<String>> groups, Modifier modifier) {
    Names names = Names.ofClasses(descriptors.reservedClassNames());
    List<TypeVariableName> variables = new ArrayList<>();
    List<ParameterSpec> functions = new ArrayList<>();
    List<FieldPath> samples = new ArrayList<>();
    List<MethodSpec> methods = new ArrayList<>();
    groups.forEach(
        (source, members) -> {
          TypeVariableName result =
              TypeVariableName.get(names.claim(VARIABLES.get(variables.size())));
          String function = "to" + result.name();
          variables.add(result);
          functions.add(
              AggTypes.parameter(
                  ParameterizedTypeName.get(ClassName.get(Function.class), source, result),
                  function));
          samples.add(field(members.get(0)));
          for (String method : members) {
            methods.add(
                pick(method, field(method), result)
                    .addStatement(
                        "return $L.apply($L)", function, descriptors.access(field(method)))
                    .build());
          }
        });
    TypeSpec.Builder picker =
        picker(name, modifier, functions, "").addTypeVariables(variables).addJavadoc("\n");
    for (int i = 0; i < variables.size(); i++) {
      picker.addJavadoc(
          "@param <$T> the aggregation of a field like $L\n",
          variables.get(i),
          Descriptors.doc(samples.get(i)));
    }
    outer.addType(picker.addMethods(methods).build());
    return new Shared(
        name, samples, methods.stream().map(MethodSpec::name).collect(Collectors.toSet()));
  }

  private FieldPath field(String method) {
    return Objects.requireNonNull(fields.get(method));
  }

  /** A picker class that keeps what its operation passes to it. */
  private static TypeSpec.Builder picker(
      ClassName name, Modifier modifier, List<ParameterSpec> kept, String baseArguments) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, modifier)
            .addJavadoc("The fields to choose from.\n");
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).addParameters(kept);
    if (!baseArguments.isEmpty()) {
      constructor.addStatement("super($L)", baseArguments);
    }
    for (ParameterSpec one : kept) {
      type.addField(one.type(), one.name(), Modifier.PRIVATE, Modifier.FINAL);
      constructor.addStatement("this.$1N = $1N", one);
    }
    return type.addMethod(constructor.build());
  }

  /** The method that chooses a field. */
  private static MethodSpec.Builder pick(String name, FieldPath path, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Of $L.\n", Descriptors.doc(path))
        .returns(result);
  }
}
