package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a method for each context of a completion field. */
final class ContextWriter {
  private static final String SUGGEST = "dev.searchwright.suggest";

  private ContextWriter() {}

  static List<MethodSpec> methods(FieldPath path, ClassName fieldClass, Descriptors descriptors) {
    Names names = Names.ofMembers(List.of("complete", "equals"));
    List<MethodSpec> methods = new ArrayList<>();
    for (Shape.Context context : path.field().shape().contexts()) {
      boolean isPlace = context.precision() > 0;
      ClassName filter = ClassName.get(SUGGEST, isPlace ? "PlaceFilter" : "CategoryFilter");
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(names.claim(Names.identifier(context.name())))
              .addModifiers(Modifier.PUBLIC)
              .addJavadoc(
                  "Offers the suggestions $L, by the context {@code $L}.\n",
                  isPlace ? "near a point" : "in a category",
                  context.name())
              .returns(ParameterizedTypeName.get(filter, fieldClass));
      Shape.Reference from = context.from();
      if (isPlace) {
        methods.add(
            MethodSpec.methodBuilder(method.build().name())
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(
                    "Offers the suggestions near a geohash's cell, by the context {@code $L}.\n",
                    context.name())
                .returns(ParameterizedTypeName.get(filter, fieldClass))
                .addParameter(String.class, "geohash")
                .addStatement(
                    "return $T.of($S, $L, geohash)", filter, context.name(), context.precision())
                .build());
        method
            .addParameter(ClassName.get("dev.searchwright.value", "GeoPoint"), "point")
            .addStatement(
                "return $T.of($S, $L, point)", filter, context.name(), context.precision());
      } else if (from == null) {
        method
            .addParameter(String.class, "category")
            .addStatement("return $T.of($S, category)", filter, context.name());
      } else {
        FieldPath source = descriptors.document.find(from.javaPath()).orElseThrow();
        method
            .addParameter(source.field().shape().value().type(), "category")
            .addStatement(
                "return $T.of($S, $L, category)",
                filter,
                context.name(),
                descriptors.access(source));
      }
      methods.add(method.build());
    }
    return methods;
  }
}
