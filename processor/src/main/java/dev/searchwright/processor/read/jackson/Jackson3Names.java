package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import java.util.Optional;
import javax.lang.model.element.Element;

/**
 * Warns where Jackson 3, which an application may use beside Jackson 2, names a getter differently.
 */
final class Jackson3Names {
  private Jackson3Names() {}

  static void warn(
      Reading reading,
      NamingStrategy naming,
      Member accessor,
      Optional<Member> backingField,
      String jsonName,
      Element element) {
    String stem = accessor.stem();
    if (stem.isEmpty()) {
      return;
    }
    String lowered = Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
    String standard = stem.length() > 1 && Character.isUpperCase(stem.charAt(1)) ? stem : lowered;
    String name =
        naming.apply(
            backingField
                .map(Member::name)
                .filter(field -> field.equals(stem) || field.equals(lowered))
                .orElse(standard));
    boolean skipped = Character.isLowerCase(stem.charAt(0));
    if (skipped || !name.equals(jsonName)) {
      reading.report(
          Problem.JACKSON_VERSIONS_DIFFER,
          Site.of(element),
          accessor.name() + "()",
          jsonName,
          skipped ? "leaves it out" : "as \"" + name + "\"");
    }
  }
}
