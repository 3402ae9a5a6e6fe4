package dev.searchwright.processor.read.spring;

import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.Reading;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads an entity's {@code @Setting}. What it does not spell out is left to the engine. */
record EntitySettings(String resource, Json inline) {
  private static final Map<String, String> NAMES =
      Map.of(
          "shards", "number_of_shards",
          "replicas", "number_of_replicas",
          "refreshInterval", "refresh_interval",
          "indexStoreType", "store.type",
          "sortFields", "sort.field",
          "sortOrders", "sort.order",
          "sortModes", "sort.mode",
          "sortMissingValues", "sort.missing");

  static EntitySettings of(
      Reading reading, Marks marks, List<EntityProperty> properties, Site site) {
    Optional<Annotated> given = marks.search("Setting");
    if (given.isEmpty()) {
      return new EntitySettings("", Json.EMPTY);
    }
    Annotated setting = given.get();
    String resource = setting.text("settingPath").strip();
    if (resource.matches(".*[#$]\\{.*")) {
      Unfollowed.warn(
          reading,
          site,
          "The settingPath of " + site,
          "is an expression, so createIndex and migrate fail. Name the resource, or let Spring create the index");
    }
    Json inline = Json.EMPTY;
    if (!resource.isEmpty() || setting.flag("useServerConfiguration")) {
      return new EntitySettings(resource, inline);
    }
    for (String member : setting.members()) {
      String name = "index." + NAMES.get(member);
      inline =
          switch (member) {
            case "shards", "replicas" -> inline.with(name, setting.number(member).toString());
            case "refreshInterval", "indexStoreType" -> inline.with(name, setting.text(member));
            case "sortOrders", "sortModes", "sortMissingValues" ->
                inline.with(name, setting.texts(member));
            case "sortFields" ->
                inline.with(
                    name,
                    setting.texts(member).stream()
                        .map(by -> storedName(reading, properties, by, site))
                        .toList());
            default -> inline;
          };
    }
    return new EntitySettings("", inline);
  }

  private static String storedName(
      Reading reading, List<EntityProperty> properties, String javaName, Site site) {
    Optional<String> name =
        properties.stream()
            .filter(property -> property.property().javaName().equals(javaName))
            .map(EntityProperty::name)
            .findFirst();
    if (name.isEmpty()) {
      Unfollowed.refuse(
          reading,
          site,
          "its sortFields name \"" + javaName + "\", which is no property. Correct the name");
    }
    return name.orElse(javaName);
  }
}
