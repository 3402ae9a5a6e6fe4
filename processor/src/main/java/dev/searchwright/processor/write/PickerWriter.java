package dev.searchwright.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.write.AggFamily.Argument;
import dev.searchwright.processor.write.AggFamily.Operation;
import dev.searchwright.processor.write.SharedPickers.Shared;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Adds a family's operations to {@code XAggs}, and the pickers that each serve one of them. A
 * picker is a nested class with a method for each of the family's fields.
 */
final class PickerWriter {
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

  void write(AggFamily family, Optional<Shared> shared) {
    for (Operation operation : family.operations()) {
      shared.ifPresentOrElse(picker -> writeShared(operation, picker), () -> writeOwn(operation));
    }
  }

  private void writeShared(Operation operation, Shared shared) {
    Function<FieldPath, TypeName> result = path -> operation.returns().of(path, descriptors);
    if (!shared.isBase()) {
      outer.addMethods(OperationWriter.withSharedPicker(operation, shared.with(result)));
      return;
    }
    ClassName name = nameFor(operation);
    TypeSpec.Builder picker = SharedPickers.start(name).superclass(shared.with(result));
    if (shared.methods().size() < fields.size()) {
      picker.addAnnotation(OperationWriter.suppress("unchecked"));
      fields.forEach(
          (method, path) -> {
            if (!shared.methods().contains(method)) {
              picker.addMethod(SharedPickers.pick(method, path, result.apply(path), descriptors));
            }
          });
    }
    outer.addMethods(OperationWriter.withSharedPicker(operation, add(picker, name, operation)));
  }

  /** A picker that keeps the operation's arguments, and calls the descriptors itself. */
  private void writeOwn(Operation operation) {
    ClassName name = nameFor(operation);
    TypeSpec.Builder picker = picker(name);
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    for (ParameterSpec kept : operation.parameters()) {
      picker.addField(kept.type(), kept.name(), Modifier.PRIVATE, Modifier.FINAL);
      constructor.addParameter(kept).addStatement("this.$1N = $1N", kept);
    }
    picker.addMethod(constructor.build());
    fields.forEach(
        (method, path) ->
            operation
                .overloads()
                .forEach(
                    arguments -> picker.addMethod(ownPick(operation, method, path, arguments))));
    outer.addMethod(OperationWriter.withOwnPicker(operation, add(picker, name, operation)));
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

  private ClassName nameFor(Operation operation) {
    return className.apply(Names.capitalize(operation.name()) + "Fields");
  }

  /** Adds an operation's picker to {@code XAggs}, and returns its type. */
  private TypeName add(TypeSpec.Builder picker, ClassName name, Operation operation) {
    picker.addModifiers(Modifier.FINAL).addTypeVariables(operation.typeVariables());
    operation
        .typeVariables()
        .forEach(end -> picker.addJavadoc("\n@param <$T> the type of the ends\n", end));
    outer.addType(picker.build());
    return operation.typeVariables().isEmpty()
        ? name
        : ParameterizedTypeName.get(name, operation.typeVariables().toArray(TypeName[]::new));
  }

  static TypeSpec.Builder picker(ClassName name) {
    return TypeSpec.classBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addJavadoc("The fields to choose from.\n");
  }

  /** The method that chooses a field. */
  static MethodSpec.Builder pick(String name, FieldPath path, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Of $L.\n", Descriptors.doc(path))
        .returns(result);
  }
}
