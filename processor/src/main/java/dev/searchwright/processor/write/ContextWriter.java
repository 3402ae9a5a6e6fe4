package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;

/** Writes a method for each context of a completion field. */
final class ContextWriter {
  private static final String SUGGEST = "dev.searchwright.suggest";
  private static final ClassName STRING = ClassName.get(String.class);

  private ContextWriter() {}

  static List<Code> methods(FieldPath path, ClassName fieldClass, Descriptors descriptors) {
    Names names = Names.ofMembers(List.of("complete", "equals"));
    List<Code> methods = new ArrayList<>();
    for (Shape.Context context : path.field().shape().contexts()) {
      boolean isPlace = context.precision() > 0;
      ClassName filter = ClassName.get(SUGGEST, isPlace ? "PlaceFilter" : "CategoryFilter");
      Code head =
          Code.of(
              "public $T<$T> $L",
              filter,
              fieldClass,
              names.claim(Names.identifier(context.name())));
      Code call = Code.of("$T.of($S, ", filter, context.name());
      Shape.Reference from = context.from();
      if (isPlace) {
        call.add("$L, ", context.precision());
        methods.add(method(context, "near a geohash's cell", head, call, STRING, "geohash"));
        methods.add(
            method(context, "near a point", head, call, AggTypes.value("GeoPoint"), "point"));
      } else if (from == null) {
        methods.add(method(context, "in a category", head, call, STRING, "category"));
      } else {
        FieldPath source = descriptors.document.find(from.javaPath()).orElseThrow();
        call.add("$L, ", descriptors.access(source));
        methods.add(
            method(
                context,
                "in a category",
                head,
                call,
                source.field().shape().value().type(),
                "category"));
      }
    }
    return methods;
  }

  /** A method that passes its one parameter as the last argument of a call. */
  private static Code method(
      Shape.Context context, String where, Code head, Code call, TypeName type, String parameter) {
    return Members.method(
        Members.javadoc(
                "Offers the suggestions $L, by the context {@code $L}.", where, context.name())
            .add(head),
        List.of(Members.parameter(type, parameter)),
        Code.of("return $L$L)", call, parameter));
  }
}
