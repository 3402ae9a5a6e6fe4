package dev.searchwright.maven;

import dev.searchwright.processor.model.Names;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Java names for the fields of a mapping. */
final class JavaNames {
  /** No record may have a component with one of these names. */
  private static final List<String> OBJECT_METHODS =
      List.of(
          "clone",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "serialVersionUID",
          "serialPersistentFields");

  private final Set<String> kept = new HashSet<>();
  private final Names names;

  /** For the members of one object, by their names in JSON. */
  JavaNames(Collection<String> jsonNames) {
    // A name that suits Java goes to the field that has it, and to no other.
    jsonNames.stream()
        .filter(
            name ->
                name.matches("[a-z][a-zA-Z0-9]*")
                    && SourceVersion.isName(name)
                    && !OBJECT_METHODS.contains(name))
        .forEach(kept::add);
    names =
        Names.ofMembers(
            Stream.concat(
                    OBJECT_METHODS.stream(),
                    jsonNames.stream()
                        .filter(name -> !camelCase(name).equals(name) || kept.contains(name)))
                .toList());
  }

  /** The Java name of a field. Ask once for each. */
  String of(String jsonName) {
    if (kept.contains(jsonName)) {
      return jsonName;
    }
    String name = camelCase(jsonName);
    return names.claim(
        kept.contains(name) && jsonName.startsWith("@") ? "at" + Names.capitalize(name) : name);
  }

  /** The first of these names that no field has, for a component that is not a field. */
  String spare(String... wanted) {
    return names.claim(
        Stream.of(wanted).filter(name -> !kept.contains(name)).findFirst().orElse(wanted[0]));
  }

  /** {@code user_agent}, {@code UserAgent} and {@code USER-AGENT} all give userAgent. */
  static String camelCase(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("(?<=\\p{IsLatin})\\p{M}+", "")
            .replace("\u00df", "ss");
    StringBuilder name = new StringBuilder();
    for (String word :
        Normalizer.normalize(plain, Normalizer.Form.NFC).split("[^\\p{L}\\p{M}\\d]+", -1)) {
      String cased =
          word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
      name.append(name.isEmpty() ? uncapitalize(cased) : Names.capitalize(cased));
    }
    return name.isEmpty()
        ? "field"
        : SourceVersion.isIdentifier(name) ? name.toString() : "_" + name;
  }

  /** {@code URLPath} gives urlPath. */
  private static String uncapitalize(String word) {
    Matcher start = Pattern.compile("\\p{Lu}+?(?=\\p{Lu}\\p{Ll}{2}|\\P{Lu}|$)").matcher(word);
    return start.lookingAt()
        ? start.group().toLowerCase(Locale.ROOT) + word.substring(start.end())
        : word;
  }

  /** A class's name, in ASCII, since it is also the name of a file. */
  static String ofType(String jsonName, boolean isElement) {
    String name = Names.capitalize(camelCase(jsonName).replaceAll("[^a-zA-Z0-9]", ""));
    if (isElement && name.length() > 3) {
      name =
          name.replaceFirst("(?<=[^aeiou])(?<![Ss]er|[Ss]pec|[Cc]ook|[Mm]ov)ies$", "y")
              .replaceFirst(
                  "(?<=ss|x|[^a]ch|sh|[Aa]lias|[Ss]tatus)es$|(?<![siu]|[Aa]lia|[Ss]erie|[Ss]pecie|[Nn]ew)s$",
                  "");
    }
    return name.matches("[A-Z].*") ? name : "Part" + name;
  }
}
