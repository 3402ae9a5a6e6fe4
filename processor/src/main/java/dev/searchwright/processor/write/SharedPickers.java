package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.write.AggFamily.SharedPicker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Writes the pickers that a family's operations share. Such a picker has a type variable for each
 * group of fields that get the same results, such as the numbers of one scope, and inherits the
 * methods that another already has.
 */
final class SharedPickers {
  static final ClassName OPERATION = Descriptors.DECLARATION.peerClass("FieldOperation");
  private static final ClassName PICKER = OPERATION.peerClass("FieldPicker");

  /** With more type variables than these, a picker's type would be hard to read. */
  private static final int READABLE_VARIABLES = 3;

  /** A subclass names a type for each variable, and a class's signature holds 64 kB. */
  private static final int MOST_VARIABLES = 64;

  /**
   * A picker that has been written.
   *
   * @param samples a field for each type variable
   * @param methods the fields that it has; those of the smallest groups may be left to subclasses
   * @param isBase whether each operation needs a subclass of it
   */
  record Shared(ClassName name, List<FieldPath> samples, Set<String> methods, boolean isBase) {
    TypeName with(Function<FieldPath, TypeName> result) {
      return ParameterizedTypeName.get(name, samples.stream().map(result).toArray(TypeName[]::new));
    }
  }

  private final Function<String, ClassName> className;
  private final Descriptors descriptors;
  private final Map<String, FieldPath> allFields;
  private final Map<String, Optional<Shared>> written = new HashMap<>();
  private final List<Code> types = new ArrayList<>();

  SharedPickers(
      Function<String, ClassName> className,
      Descriptors descriptors,
      Map<String, FieldPath> allFields) {
    this.className = className;
    this.descriptors = descriptors;
    this.allFields = allFields;
  }

  /** The family's picker; empty if it shares none, or has no fields. */
  Optional<Shared> of(AggFamily family) {
    SharedPicker picker = family.shared();
    if (picker == null) {
      return Optional.empty();
    }
    Optional<Shared> shared = written.get(picker.name());
    if (shared == null) {
      Map<String, FieldPath> fields = family.among(allFields);
      shared = fields.isEmpty() ? Optional.empty() : Optional.of(write(picker, fields));
      written.put(picker.name(), shared);
    }
    return shared;
  }

  /** The classes that {@link #of} has written. */
  List<Code> types() {
    return types;
  }

  private Shared write(SharedPicker picker, Map<String, FieldPath> fields) {
    Optional<Shared> parent = parent(picker);
    // The text is quicker to compare than the type.
    Function<FieldPath, String> source =
        path -> Code.of("$T", picker.source().of(path, descriptors)).toString();
    Map<String, Map<String, FieldPath>> groups = new LinkedHashMap<>();
    fields.forEach(
        (method, path) ->
            groups
                .computeIfAbsent(source.apply(path), key -> new LinkedHashMap<>())
                .put(method, path));
    boolean isBase = picker.isOnlyBase() || groups.size() > READABLE_VARIABLES;
    keepLargest(groups, parent.stream().flatMap(one -> one.samples.stream()).map(source).toList());

    ClassName name = className.apply(picker.name());
    Names names = Names.ofClasses(descriptors.reservedClassNames());
    Map<String, TypeVariableName> variables = new LinkedHashMap<>();
    List<FieldPath> samples = new ArrayList<>();
    List<Code> tags = new ArrayList<>();
    List<Code> members = new ArrayList<>(List.of(constructor(name)));
    Set<String> methods = new HashSet<>(parent.map(Shared::methods).orElse(Set.of()));
    groups.forEach(
        (key, group) -> {
          TypeVariableName result = TypeVariableName.get(names.claim(letter(samples.size())));
          FieldPath sample = group.values().iterator().next();
          variables.put(key, result);
          samples.add(sample);
          tags.add(
              Code.of(
                  "@param <$T> the aggregation of a field like $L",
                  result,
                  Descriptors.doc(sample)));
          group.forEach(
              (method, path) -> {
                if (methods.add(method)) {
                  members.add(pick(method, path, result, descriptors));
                }
              });
        });
    Code head =
        Members.javadocWithTags(PickerWriter.JAVADOC, tags)
            .add(
                "public $Lstatic class $T$L extends $T",
                isBase ? "abstract " : "",
                name,
                Members.typeParameters(List.copyOf(variables.values())),
                parent
                    .map(
                        one ->
                            one.with(
                                path -> Objects.requireNonNull(variables.get(source.apply(path)))))
                    .orElse(PICKER));
    types.add(Members.type(head, members));
    return new Shared(name, samples, methods, isBase);
  }

  private Optional<Shared> parent(SharedPicker picker) {
    return AggTable.FAMILIES.stream()
        .filter(family -> family.shared() != null && family.shared().name().equals(picker.parent()))
        .findFirst()
        .flatMap(this::of);
  }

  /** Drops the smallest groups if there are too many, but none that the parent has. */
  private static void keepLargest(
      Map<String, Map<String, FieldPath>> groups, List<String> inherited) {
    if (groups.size() > MOST_VARIABLES) {
      Set<String> kept = new HashSet<>(inherited);
      groups.keySet().stream()
          .filter(key -> !kept.contains(key))
          .sorted(Comparator.comparingInt(key -> -Objects.requireNonNull(groups.get(key)).size()))
          .limit(MOST_VARIABLES - kept.size())
          .toList()
          .forEach(kept::add);
      groups.keySet().retainAll(kept);
    }
  }

  /** A to Z, then A2 and so on. */
  private static String letter(int index) {
    return Character.toString('A' + index % 26) + (index < 26 ? "" : index / 26 + 1);
  }

  /** The constructor of a picker that hands its operation to its superclass. */
  static Code constructor(ClassName name) {
    return Members.privateConstructor(
        name, List.of(Members.parameter(OPERATION, "operation")), Code.of("super(operation)"));
  }

  /** The method that applies the picker's operation to a field. */
  static Code pick(String method, FieldPath path, TypeName result, Descriptors descriptors) {
    return Members.method(
        PickerWriter.javadoc(path).add("public $T $L", result, method),
        List.of(),
        Code.of("return ($T) pick($L)", result, descriptors.importedAccess(path)));
  }
}
