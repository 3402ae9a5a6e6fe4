package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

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
    List<Code> members = new ArrayList<>(List.of(Members.privateConstructor(name, List.of())));
    List<Code> pickers = new ArrayList<>();
    Names classNames = Names.ofClasses(descriptors.reservedClassNames());
    Function<String, ClassName> className = picker -> name.nestedClass(classNames.claim(picker));
    SharedPickers shared = new SharedPickers(className, descriptors, fields);
    for (AggFamily family : AggTable.FAMILIES) {
      Map<String, FieldPath> taken = family.among(fields);
      if (!taken.isEmpty()) {
        new PickerWriter(members, pickers, className, descriptors, taken)
            .write(family, shared.of(family));
      }
    }
    members.addAll(pickers);
    members.addAll(shared.types());
    Code head =
        Members.javadoc(
                "Aggregations on {@link $T}: choose the operation, then the field.",
                descriptors.document.type())
            .add(
                "$Lfinal class $L",
                SourceFile.start(descriptors.document.isPublic(), "unchecked", "varargs"),
                name.simpleName());
    return new SourceFile(name, Members.type(head, members), List.of())
        .importing(descriptors.staticImports());
  }
}
