package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.read.source.Annotated;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Foresees Lombok's getters, which are not there yet when Lombok runs after this processor. */
final class Lombok {
  private Lombok() {}

  static Optional<Member> getter(Member field) {
    List<Annotated> onClass = Annotated.on(List.of(field.element().getEnclosingElement()));
    Optional<Annotated> getter =
        Annotated.find(field.annotations(), "lombok.Getter")
            .or(() -> Annotated.find(onClass, "lombok.Getter"));
    boolean implied =
        Annotated.find(onClass, "lombok.Data")
            .or(() -> Annotated.find(onClass, "lombok.Value"))
            .isPresent();
    String access =
        getter.map(annotation -> annotation.text("value")).orElse(implied ? "PUBLIC" : "NONE");
    if (access.equals("NONE") || field.name().startsWith("$")) {
      return Optional.empty();
    }
    Set<Modifier> modifiers =
        access.matches("PUBLIC|PROTECTED|PRIVATE") ? Set.of(Modifier.valueOf(access)) : Set.of();
    String accessors = "lombok.experimental.Accessors";
    Optional<Annotated> style =
        Annotated.find(field.annotations(), accessors).or(() -> Annotated.find(onClass, accessors));
    return Optional.of(
        new Member(
            Member.Role.GETTER,
            name(field, style),
            field.type(),
            modifiers,
            field.element(),
            List.of()));
  }

  private static String name(Member field, Optional<Annotated> style) {
    String name = field.name();
    for (String prefix : style.map(accessors -> accessors.texts("prefix")).orElse(List.of())) {
      if (!prefix.isEmpty()
          && name.matches(
              Pattern.quote(prefix) + (prefix.matches(".*\\p{L}") ? "\\P{Ll}.*" : ".+"))) {
        name =
            Character.toLowerCase(name.charAt(prefix.length()))
                + name.substring(prefix.length() + 1);
        break;
      }
    }
    if (style.filter(accessors -> accessors.flag("fluent")).isPresent()) {
      return name;
    }
    if (field.type().getKind() == TypeKind.BOOLEAN) {
      return name.matches("is\\P{Ll}.*") ? name : "is" + Names.capitalize(name);
    }
    return "get" + Names.capitalize(name);
  }
}
