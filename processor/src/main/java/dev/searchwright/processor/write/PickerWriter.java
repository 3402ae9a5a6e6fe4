package dev.searchwright.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.write.AggFamily.Argument;
import dev.searchwright.processor.write.AggFamily.Operation;
import dev.searchwright.processor.write.SharedPickers.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Adds a family's operations to {@code XAggs}, and the pickers that each serve one of them. A
 * picker is a nested class with a method for each of the family's fields.
 */
final class PickerWriter {
  /** What each picker's Javadoc says. */
  static final String JAVADOC = "The fields to choose from.";

  private final List<Code> methods;
  private final List<Code> pickers;
  private final Function<String, ClassName> className;
  private final Descriptors descriptors;
  private final Map<String, FieldPath> fields;

  PickerWriter(
      List<Code> methods,
      List<Code> pickers,
      Function<String, ClassName> className,
      Descriptors descriptors,
      Map<String, FieldPath> fields) {
    this.methods = methods;
    this.pickers = pickers;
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
      methods.addAll(OperationWriter.withSharedPicker(operation, shared.with(result)));
      return;
    }
    ClassName name = nameFor(operation);
    List<Code> members = new ArrayList<>(List.of(SharedPickers.constructor(name)));
    if (shared.methods().size() < fields.size()) {
      fields.forEach(
          (method, path) -> {
            if (!shared.methods().contains(method)) {
              members.add(SharedPickers.pick(method, path, result.apply(path), descriptors));
            }
          });
    }
    pickers.add(
        Members.type(head(operation, name).add(" extends $T", shared.with(result)), members));
    methods.addAll(OperationWriter.withSharedPicker(operation, type(operation, name)));
  }

  /** A picker that keeps the operation's arguments, and calls the descriptors itself. */
  private void writeOwn(Operation operation) {
    ClassName name = nameFor(operation);
    List<Code> members = new ArrayList<>();
    List<Code> parameters = new ArrayList<>();
    List<Code> assignments = new ArrayList<>();
    for (ParameterSpec kept : operation.parameters()) {
      members.add(Code.of("private final $T $L;\n", kept.type(), kept.name()));
      parameters.add(Members.parameter(kept.type(), kept.name()));
      assignments.add(Code.of("this.$L = $L", kept.name(), kept.name()));
    }
    members.add(Members.privateConstructor(name, parameters, assignments.toArray(new Code[0])));
    fields.forEach(
        (method, path) -> {
          for (List<Argument> arguments : operation.overloads()) {
            members.add(ownPick(operation, method, path, arguments));
          }
        });
    pickers.add(Members.type(head(operation, name), members));
    methods.add(OperationWriter.withOwnPicker(operation, type(operation, name)));
  }

  private Code ownPick(
      Operation operation, String method, FieldPath path, List<Argument> arguments) {
    List<Code> parameters = new ArrayList<>();
    Code modifiers = Code.of("public");
    for (Argument argument : arguments) {
      TypeName type = argument.type().of(path, descriptors);
      parameters.add(Members.parameterOrVarargs(type, argument.name()));
      if (type instanceof ArrayTypeName) {
        modifiers = Members.safeVarargs().add("public final");
      }
    }
    return Members.method(
        javadoc(path).add("$L $T $L", modifiers, operation.returns().of(path, descriptors), method),
        parameters,
        Code.of("return $L.$L", descriptors.importedAccess(path), operation.call(arguments)));
  }

  private ClassName nameFor(Operation operation) {
    return className.apply(Names.capitalize(operation.name()) + "Fields");
  }

  private static Code head(Operation operation, ClassName name) {
    return Members.javadocWithTags(
            JAVADOC,
            operation.typeVariables().stream()
                .map(end -> Code.of("@param <$T> the type of the ends", end))
                .toList())
        .add(
            "public static final class $T$L",
            name,
            Members.typeParameters(operation.typeVariables()));
  }

  private static TypeName type(Operation operation, ClassName name) {
    return operation.typeVariables().isEmpty()
        ? name
        : ParameterizedTypeName.get(name, operation.typeVariables().toArray(TypeName[]::new));
  }

  /** The Javadoc of the method that chooses a field. */
  static Code javadoc(FieldPath path) {
    return Members.javadoc("Of $L.", Descriptors.doc(path));
  }
}
