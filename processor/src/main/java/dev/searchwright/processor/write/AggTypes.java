package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.write.AggFamily.FieldType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The terms in which the table of aggregations names the runtime's types and chooses fields. */
final class AggTypes {
  static final FieldType SCOPE = (path, descriptors) -> descriptors.scope(path);
  static final FieldType VALUE = (path, descriptors) -> path.field().shape().value().type();

  /** The class of a nested path, which is the scope inside it. */
  static final FieldType INNER_SCOPE = (path, descriptors) -> descriptors.type(path);

  static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

  /** The type of the ends of a number's ranges. */
  static final TypeVariableName END = TypeVariableName.get("N", Number.class);

  static final FieldType FIGURE = scoped("MetricAggregation", fixed(OptionalDouble.class));

  private AggTypes() {}

  static ClassName aggregation(String name) {
    return ClassName.get("dev.searchwright.aggregation", name);
  }

  static ClassName value(String name) {
    return ClassName.get("dev.searchwright.value", name);
  }

  /** An aggregation in the field's scope, with further type arguments. */
  static FieldType scoped(String name, FieldType... more) {
    FieldType[] arguments = new FieldType[more.length + 1];
    arguments[0] = SCOPE;
    System.arraycopy(more, 0, arguments, 1, more.length);
    return generic(aggregation(name), arguments);
  }

  static FieldType generic(ClassName raw, FieldType... arguments) {
    return (path, descriptors) -> {
      TypeName[] types = new TypeName[arguments.length];
      for (int i = 0; i < types.length; i++) {
        types[i] = arguments[i].of(path, descriptors);
      }
      return ParameterizedTypeName.get(raw, types);
    };
  }

  static FieldType fixed(TypeName type) {
    return (path, descriptors) -> type;
  }

  static FieldType fixed(Class<?> type) {
    return fixed(TypeName.get(type));
  }

  static FieldType optional(FieldType element) {
    return generic(ClassName.get(Optional.class), element);
  }

  static TypeName range(TypeName end) {
    return ParameterizedTypeName.get(value("Range"), end);
  }

  static TypeName collection(TypeName element) {
    return ParameterizedTypeName.get(ClassName.get(Collection.class), element);
  }

  static ParameterSpec parameter(TypeName type, String name) {
    return ParameterSpec.builder(type, name).build();
  }

  static FieldType ranges(FieldType key) {
    return scoped("RangeAggregation", VALUE, key);
  }

  static boolean hasValues(FieldPath path) {
    return is(path, Kind.FIELDDATA_TEXT)
        || (path.field().kind().isExact() && path.field().shape().hasDocValues());
  }

  static boolean isNumber(FieldPath path) {
    return path.field().kind().isNumber() && path.field().shape().hasDocValues();
  }

  static boolean is(FieldPath path, Kind... kinds) {
    return List.of(kinds).contains(path.field().kind()) && path.field().shape().hasDocValues();
  }
}
