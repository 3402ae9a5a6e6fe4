package dev.searchwright.internal.schema;

import dev.searchwright.internal.json.JsonObjects;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives an index of stored queries the settings by which another class's fields are indexed. */
final class PercolatorSettings {
  /** An analyzer, a filter or the like, with its name. */
  private static final Pattern COMPONENT =
      Pattern.compile("index\\.(?:analysis\\.[^.]+|similarity)\\.([^.]+)\\.");

  private static final Pattern OTHERS =
      Pattern.compile(
          "index\\.(max_(ngram_diff|shingle_diff|regex_length|terms_count)|query\\.default_field"
              + "|mapping\\.(coerce|ignore_malformed|ignore_above|.*\\.limit))");

  private PercolatorSettings() {}

  /** The settings of a class, with those that it needs of a class that it stores queries on. */
  static String merged(Target<?> holder, String own, Target<?> target) {
    Map<String, String> all = SettingsResource.flat(own);
    Map<String, String> needed =
        SettingsResource.flat(SettingsResource.own(Family.inIndex(target)));
    Map<String, Map<String, String>> theirs = components(needed);
    components(all)
        .forEach(
            (component, members) -> {
              if (theirs.containsKey(component)
                  ? !members.equals(theirs.get(component))
                  : isUsed(component, target.root(), needed)) {
                throw new IllegalStateException(
                    "The settings of "
                        + holder.documentClass().getName()
                        + " define "
                        + component.substring(0, component.length() - 1)
                        + " otherwise than those of "
                        + target.documentClass().getName()
                        + ", so stored queries would not match as searches do. Give it another name, or define it alike");
              }
            });
    theirs.values().forEach(all::putAll);
    needed.forEach(
        (name, json) -> {
          if (OTHERS.matcher(name).matches()) {
            all.putIfAbsent(name, json);
          }
        });
    return JsonObjects.json(all);
  }

  private static Map<String, Map<String, String>> components(Map<String, String> settings) {
    Map<String, Map<String, String>> components = new TreeMap<>();
    settings.forEach(
        (name, json) -> {
          Matcher component = COMPONENT.matcher(name);
          if (component.lookingAt()) {
            components
                .computeIfAbsent(component.group(), unused -> new TreeMap<>())
                .put(name, json);
          }
        });
    return components;
  }

  /** Whether a definition would replace a default or a built-in one that the other class uses. */
  private static boolean isUsed(
      String component, FieldModel<?> document, Map<String, String> settings) {
    String name = COMPONENT.matcher(component).replaceFirst("$1");
    String quoted = '"' + name + '"';
    return name.matches("default(_search(_quoted)?)?")
        || mentions(document, quoted)
        || settings.values().stream().anyMatch(json -> json.contains(quoted));
  }

  private static boolean mentions(FieldModel<?> field, String quoted) {
    return field.parameters().toString().contains(quoted)
        || field.children().stream().anyMatch(child -> mentions(child, quoted));
  }
}
