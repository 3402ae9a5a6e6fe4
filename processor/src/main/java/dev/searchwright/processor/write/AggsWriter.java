package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes {@code XAggs}: the operation first, then only the fields that support it. */
final class AggsWriter {
  /** Object's methods that take nothing, as the generated ones do. */
  private static final List<String> RESERVED =
      List.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private final Descriptors descriptors;
  private final ClassName name;

  /** Each field by its flattened name, which is the same under every operation. */
  private final Map<String, FieldPath> fields = new TreeMap<>();

  AggsWriter(Descriptors descriptors) {
    this.descriptors = descriptors;
    this.name = descriptors.document.generated("Aggs");
    Names names = Names.ofMembers(RESERVED);
    Descriptors.shallowFirst(descriptors.paths).stream()
        .filter(path -> !path.liesInMap())
        .forEach(path -> fields.put(names.claim(Names.flatten(path.javaPath())), path));
  }

  SourceFile write() {
    TypeSpec.Builder type =
        SourceFile.start(name, descriptors.document.isPublic())
            .addModifiers(Modifier.FINAL)
            .addJavadoc(
                "Aggregations on {@link $T}: choose the operation, then the field.\n",
                descriptors.document.type())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    Names classNames = Names.ofClasses(descriptors.reservedClassNames());
    Function<String, ClassName> className = picker -> name.nestedClass(classNames.claim(picker));
    SharedPickers shared = new SharedPickers(className, descriptors, fields);
    for (AggFamily family : AggTable.FAMILIES) {
      Map<String, FieldPath> taken = family.among(fields);
      if (!taken.isEmpty()) {
        new PickerWriter(type, className, descriptors, taken).write(family, shared.of(family));
      }
    }
    type.addTypes(shared.types());
    return SourceFile.of(name, type.build(), List.of());
  }
}
