package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * The builder that {@code @JsonDeserialize} names for a class.
 *
 * @param prefix what the names of its methods must start with
 * @param names the JSON names that it takes
 * @param isOpaque whether it may take others too
 */
record Builder(TypeElement type, String prefix, Set<String> names, boolean isOpaque) {
  /** The members are those of the class that is built. */
  static Builder of(Reading reading, DeclaredType type, List<Member> built) {
    List<Annotated> onClass = reading.types().classAnnotations(type);
    Optional<Annotated> settings = Databind.find(onClass, "JsonPOJOBuilder");
    String prefix = settings.map(given -> given.text("withPrefix")).orElse("with");
    NamingStrategy naming =
        Databind.type(onClass, "JsonNaming", "value")
            .flatMap(strategy -> NamingStrategy.ofClass(JavaTypes.element(strategy)))
            .orElse(reading.naming());
    Optional<Creator> creator = Creator.of(JavaTypes.element(type));
    Set<String> names = new HashSet<>(creator.map(Creator::parameters).orElse(Set.of()));
    boolean isOpaque = creator.filter(Creator::isOpaque).isPresent();
    // The runtime takes the class around the builder for the one that is built.
    boolean isLinked =
        settings
            .map(given -> given.element().getEnclosingElement())
            .filter(
                around ->
                    built.stream()
                        .anyMatch(member -> around.equals(member.element().getEnclosingElement())))
            .isPresent();
    for (Member member : MemberScanner.of(type, reading.types())) {
      isOpaque |= member.jackson("JsonAnySetter").isPresent();
      names.addAll(Creator.aliases(member.annotations()));
      member.explicitName().ifPresent(names::add);
      if (member.explicitName().isPresent() || member.isIgnored()) {
        continue;
      }
      String name = member.name();
      Optional<String> linked =
          member.role() == Member.Role.SETTER && isLinked ? linked(name, built) : Optional.empty();
      // The runtime links a method only if the class does not write its own name.
      linked.map(naming::apply).ifPresent(names::add);
      if (member.role() == Member.Role.SETTER && name.startsWith(prefix)) {
        names.add(naming.apply(MemberGroup.lowered(name.substring(prefix.length()))));
      } else if (member.isExplicit()
          || member.jackson("JsonSetter").isPresent()
          || (member.role() == Member.Role.FIELD && member.isVisibleAt(fieldVisibility(onClass)))) {
        names.add(naming.apply(name));
      }
    }
    return new Builder(JavaTypes.element(type), prefix, names, isOpaque);
  }

  /** The name of the getter that the runtime links a method such as isOpen(boolean) to. */
  private static Optional<String> linked(String method, List<Member> built) {
    String name = method.replaceFirst("^(with|set)Is(?=\\p{Lu})", "is");
    if (built.stream()
        .anyMatch(
            field ->
                field.role() == Member.Role.FIELD
                    && field.name().equals(name)
                    && field.explicitName().equals(Optional.of(name)))) {
      return Optional.empty();
    }
    return built.stream()
        .filter(member -> member.role() == Member.Role.GETTER)
        .filter(
            getter ->
                !getter.stem().isEmpty()
                    && (getter.name().equals(name) || getter.stem().equalsIgnoreCase(name)))
        .filter(
            getter ->
                getter.explicitName().stream().allMatch(MemberGroup.lowered(getter.stem())::equals))
        .map(getter -> MemberGroup.lowered(getter.stem()))
        .findFirst();
  }

  private static String fieldVisibility(List<Annotated> onClass) {
    return Annotated.find(onClass, Annotated.JACKSON + "JsonAutoDetect")
        .map(detect -> detect.text("fieldVisibility"))
        .orElse("DEFAULT");
  }

  boolean takes(String jsonName) {
    return isOpaque || names.contains(jsonName);
  }
}
