package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes {@code XQuery}: an immutable builder with a method for each searchable property. */
final class QueryWriter {
  private static final ClassName QUERY = ClassName.get("dev.searchwright.query", "Query");

  /** Inherited methods that take one argument, as the generated ones do. */
  private static final List<String> RESERVED =
      List.of("and", "or", "boost", "named", "equals", "wait");

  private final Descriptors descriptors;
  private final DocumentModel document;
  private final ClassName name;

  QueryWriter(Descriptors descriptors) {
    this.descriptors = descriptors;
    this.document = descriptors.document;
    this.name = document.generated("Query");
  }

  SourceFile write() {
    TypeSpec.Builder type =
        SourceFile.start(name, document.isPublic())
            .addModifiers(Modifier.FINAL)
            .addJavadoc(
                "Conditions on {@link $T} that must all hold. Each method returns a copy with one more.\n",
                document.type())
            .superclass(ParameterizedTypeName.get(QUERY.peerClass("QueryBuilder"), document.type()))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(name, "before")
                    .addParameter(query(document.type()), "condition")
                    .addStatement("super(before, condition)")
                    .build())
            .addMethod(
                method("where", "Starts with no condition.")
                    .addModifiers(Modifier.STATIC)
                    .addStatement("return new $T()", name)
                    .build())
            .addMethod(
                method("search", "A search with these conditions.")
                    .returns(
                        ParameterizedTypeName.get(
                            ClassName.get("dev.searchwright.search", "Search"), document.type()))
                    .addStatement("return $L.search().where(this)", descriptors.constant())
                    .build());
    Names names = Names.ofMembers(RESERVED);
    for (Field field : document.fields()) {
      boolean searchable =
          (field.kind() != Kind.COMPLETION && field.kind() != Kind.STORED)
              || !field.children().isEmpty();
      if (searchable) {
        type.addMethods(methods(new FieldPath(null, field), names.claim(field.javaName())));
      }
    }
    return SourceFile.of(name, type.build(), List.of());
  }

  private List<MethodSpec> methods(FieldPath path, String methodName) {
    Kind kind = path.field().kind();
    TypeName descriptor = descriptors.type(path);
    CodeBlock access = descriptors.access(path);
    boolean nested = kind.isNested();
    MethodSpec withCondition =
        method(
                methodName,
                (nested ? "Adds a condition that one element of " : "Adds a condition on ")
                    + Descriptors.doc(path)
                    + (nested ? " must meet." : "."))
            .addParameter(
                ParameterizedTypeName.get(
                    ClassName.get(Function.class),
                    descriptor,
                    query(nested ? descriptor : document.type())),
                "condition")
            .addStatement(
                nested
                    ? "return new $T(this, $L.any(condition))"
                    : "return new $T(this, condition.apply($L))",
                name,
                access)
            .build();
    if (!kind.hasEquality()) {
      return List.of(withCondition);
    }
    MethodSpec withValue =
        method(methodName, "Adds that " + Descriptors.doc(path) + " has this value.")
            .addParameter(valueType(path.field()), "value")
            .addStatement("return new $T(this, $L.eq(value))", name, access)
            .build();
    return List.of(withValue, withCondition);
  }

  /** Numbers are taken as primitives, as on the descriptors. */
  private static TypeName valueType(Field field) {
    TypeName type = field.shape().value().type();
    if (field.kind() == Kind.BYTE || field.kind() == Kind.SHORT) {
      return TypeName.INT;
    }
    return type.isBoxedPrimitive() ? type.unbox() : type;
  }

  private MethodSpec.Builder method(String methodName, String javadoc) {
    return MethodSpec.methodBuilder(methodName)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("$L\n", javadoc)
        .returns(name);
  }

  private static TypeName query(TypeName scope) {
    return ParameterizedTypeName.get(QUERY, scope);
  }
}
