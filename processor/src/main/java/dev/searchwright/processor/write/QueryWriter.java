package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes {@code XQuery}: an immutable builder with a method for each searchable property. */
final class QueryWriter {
  private static final ClassName QUERY = ClassName.get("dev.searchwright.query", "Query");
  private static final ClassName SEARCH = ClassName.get("dev.searchwright.search", "Search");
  private static final ClassName FUNCTION = ClassName.get(Function.class);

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
    List<Code> members = new ArrayList<>();
    members.add(Members.privateConstructor(name, List.of()));
    members.add(
        Members.privateConstructor(
            name,
            List.of(
                Members.parameter(name, "before"),
                Members.parameter(query(document.type()), "condition")),
            Code.of("super(before, condition)")));
    members.add(
        Members.method(
            Members.javadoc("Starts with no condition.").add("public static $T where", name),
            List.of(),
            Code.of("return new $T()", name)));
    members.add(
        Members.method(
            Members.javadoc("A search with these conditions.")
                .add("public $T<$T> search", SEARCH, document.type()),
            List.of(),
            Code.of("return $L.search().where(this)", descriptors.importedConstant())));
    Names names = Names.ofMembers(RESERVED);
    for (Field field : document.fields()) {
      boolean searchable =
          (field.kind() != Kind.COMPLETION && field.kind() != Kind.STORED)
              || !field.children().isEmpty();
      if (searchable) {
        members.addAll(methods(new FieldPath(null, field), names.claim(field.javaName())));
      }
    }
    Code head =
        Members.javadoc(
                "Conditions on {@link $T} that must all hold. Each method returns a copy with one more.",
                document.type())
            .add(
                "$Lfinal class $L extends $T<$T>",
                SourceFile.start(document.isPublic()),
                name.simpleName(),
                QUERY.peerClass("QueryBuilder"),
                document.type());
    return new SourceFile(name, Members.type(head, members), List.of())
        .importing(descriptors.staticImports());
  }

  private List<Code> methods(FieldPath path, String methodName) {
    Kind kind = path.field().kind();
    TypeName descriptor = descriptors.type(path);
    Code access = descriptors.importedAccess(path);
    String doc = Descriptors.doc(path);
    boolean nested = kind.isNested();
    Code withCondition =
        method(
            Members.javadoc(
                nested
                    ? "Adds a condition that one element of $L must meet."
                    : "Adds a condition on $L.",
                doc),
            methodName,
            Code.of(
                "$T<$T, $T> condition",
                FUNCTION,
                descriptor,
                query(nested ? descriptor : document.type())),
            Code.of(nested ? "$L.any(condition)" : "condition.apply($L)", access));
    if (!kind.hasEquality()) {
      return List.of(withCondition);
    }
    Code withValue =
        method(
            Members.javadoc("Adds that $L has this value.", doc),
            methodName,
            Members.parameter(valueType(path.field()), "value"),
            Code.of("$L.eq(value)", access));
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

  private Code method(Code javadoc, String methodName, Code parameter, Code condition) {
    return Members.method(
        javadoc.add("public $T $L", name, methodName),
        List.of(parameter),
        // As an argument, the compiler would check the call twice.
        Code.of("var query = $L", condition),
        Code.of("return new $T(this, query)", name));
  }

  private static TypeName query(TypeName scope) {
    return ParameterizedTypeName.get(QUERY, scope);
  }
}
