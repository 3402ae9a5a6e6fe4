package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the cluster's composable index templates. */
public record Template(String name, List<String> patterns, long priority) {
  private static final Pattern ROLLED_OVER = Pattern.compile(".*-\\d+");
  private static final String OURS = "searchwright-";
  private static final String LISTED =
      "index_templates.name,index_templates.index_template.index_patterns,index_templates.index_template.priority";

  static List<Template> all(Admin admin) {
    JsonNode reply =
        admin.find(Call.of(Effect.READ, "GET", "_index_template").param("filter_path", LISTED));
    return Lists.map(
        Trees.elements(reply.path("index_templates")),
        listed ->
            new Template(
                listed.path("name").asText(),
                Lists.map(
                    Trees.elements(listed.at("/index_template/index_patterns")), JsonNode::asText),
                listed.at("/index_template/priority").asLong()));
  }

  /** The name of the template that Searchwright makes for a name or pattern. */
  static String nameFor(String pattern) {
    return OURS + pattern.replace('*', '_');
  }

  /**
   * The template from which the next index of a data stream, a rollover alias or a pattern will
   * come.
   */
  public static Optional<Template> behind(Admin admin, String name, List<LiveIndex> indexes) {
    boolean isStream = indexes.stream().anyMatch(LiveIndex::isBacking);
    String last = indexes.isEmpty() ? name : indexes.get(indexes.size() - 1).name();
    try {
      if (isStream || name.contains("*")) {
        return governing(admin, name);
      }
      return !last.equals(name) && ROLLED_OVER.matcher(last).matches()
          ? governing(admin, last)
          : Optional.empty();
    } catch (SearchException e) {
      // Who may not see the templates can still look after an alias, but would leave a stream half
      // done.
      if (e.status() == 403 && !isStream) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** The template that an index of this name would get. */
  static Optional<Template> governing(Admin admin, String name) {
    return all(admin).stream()
        .filter(template -> template.covers(name))
        .max(Comparator.comparingLong(Template::priority));
  }

  /** Whether it applies to a name, or to all that a pattern does. */
  boolean covers(String nameOrPattern) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, nameOrPattern));
  }

  static boolean matches(String pattern, String name) {
    return name.matches(
        Stream.of(pattern.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
  }

  /** The index that it would make, with all its components. */
  public LiveIndex simulate(Admin admin) {
    JsonNode made =
        admin
            .send(Call.of(Effect.READ, "POST", "_index_template", "_simulate", name))
            .path("template");
    ObjectNode settings = SettingsFit.flat(Trees.copy(made.path("settings")).toString());
    return new LiveIndex("the template " + name, Trees.copy(made.path("mappings")), () -> settings);
  }

  /** Its definition, as it can be stored again. */
  ObjectNode body(Admin admin) {
    JsonNode reply = admin.send(Call.of(Effect.READ, "GET", "_index_template", name));
    return Trees.copy(Trees.required(reply, "/index_templates/0/index_template"))
        .without(
            List.of(
                "created_date", "created_date_millis", "modified_date", "modified_date_millis"));
  }
}
