package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Target;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Makes and changes index templates and data streams. */
public record Templates(Admin admin) {
  private static final String TIMESTAMP = "@timestamp";

  /** The gap that is left between the priorities of a template and of a broader one. */
  private static final int ROOM = 100;

  /** Makes the template of exactly this name or pattern fit the class, or creates one. */
  public void put(Target<?> target, boolean forStream) {
    String pattern = target.indexName();
    List<Template> all = Template.all(admin);
    Optional<Template> own =
        all.stream()
            .filter(template -> template.patterns().equals(List.of(pattern)))
            .max(Comparator.comparingLong(Template::priority));
    ObjectNode body;
    if (own.isPresent()) {
      LiveIndex made = own.get().simulate(admin);
      body =
          changed(
              own.get(),
              Fit.thorough(target.root(), made, admin.dialect()).update(),
              new SettingsFit(target, made, admin.dialect()).templateUpdate());
    } else {
      body = Trees.object().put("priority", priority(pattern, all));
      body.putArray("index_patterns").add(pattern);
      body.set("template", Trees.of(MappingWriter.index(target), admin.dialect()));
    }
    // A new template must not turn an existing stream's name into one for plain indexes.
    if (forStream || (own.isEmpty() && isStream(pattern))) {
      body.withObjectProperty("data_stream");
    }
    store(own.map(Template::name).orElse(Template.nameFor(pattern)), body);
  }

  /**
   * Adds to a template. One that the engine or an integration manages is copied for this stream, as
   * it may be reset.
   */
  public void update(Template template, String name, ObjectNode mapping, ObjectNode settings) {
    if (mapping.isEmpty() && settings.isEmpty()) {
      return;
    }
    ObjectNode body = changed(template, mapping, settings);
    if (body.at("/_meta/managed").asBoolean() && template.covers(name)) {
      body.put("priority", template.priority() + 1).remove("_meta");
      body.putArray("index_patterns").add(name);
      store(Template.nameFor(name), body);
    } else {
      store(template.name(), body);
    }
  }

  private ObjectNode changed(Template template, ObjectNode mapping, ObjectNode settings) {
    ObjectNode body = template.body(admin);
    ObjectNode parts = body.withObjectProperty("template");
    merge(new LiveField(parts.withObjectProperty("mappings")), new LiveField(mapping));
    ObjectNode flat =
        SettingsFit.flat(Trees.copy(parts.path("settings")).toString()).setAll(settings);
    parts.set(
        "settings",
        flat.without(Trees.names(flat).stream().filter(name -> flat.path(name).isNull()).toList()));
    return body;
  }

  private static void merge(LiveField stored, LiveField update) {
    update.node().properties().stream()
        .filter(member -> !member.getKey().equals("properties"))
        .forEach(member -> stored.node().set(member.getKey(), member.getValue()));
    update
        .children()
        .forEach(
            (name, child) -> {
              LiveField old = stored.child(name);
              if (old != null && old.isObject() && child.isObject()) {
                merge(old, child);
              } else {
                stored.put(name, child.node());
              }
            });
  }

  private void store(String name, ObjectNode body) {
    admin.create(
        Call.of(Effect.IDEMPOTENT, "PUT", "_index_template", name), body, "/template/settings");
  }

  /** Above each broader template, and below each narrower one, which keeps its indexes. */
  private static long priority(String pattern, List<Template> all) {
    List<Template> narrower =
        all.stream()
            .filter(
                template ->
                    !template.covers(pattern)
                        && template.patterns().stream()
                            .anyMatch(theirs -> Template.matches(pattern, theirs)))
            .toList();
    long floor =
        all.stream()
            .filter(template -> template.covers(pattern))
            .mapToLong(Template::priority)
            .max()
            .orElse(-1);
    long priority =
        narrower.stream()
            .mapToLong(template -> template.priority() - 1)
            .reduce(Math.max(floor, 0) + ROOM, Math::min);
    if (priority <= floor) {
      throw new SearchException(
          "A template for "
              + pattern
              + " would take over the indexes of "
              + Lists.map(narrower, Template::name)
              + ". Narrow the pattern, or give those templates a priority above "
              + (floor + 1));
    }
    return priority;
  }

  /** Deletes the template that {@link #put} created, and returns whether there was one. */
  public boolean delete(String pattern) {
    return !admin
        .find(Call.of(Effect.ONCE, "DELETE", "_index_template", Template.nameFor(pattern)))
        .isEmpty();
  }

  public void createStream(Target<?> target) {
    String name = Urls.single(target);
    Checks.that(
        target.root().children().stream()
            .anyMatch(
                field ->
                    field.name().equals(TIMESTAMP)
                        && (field.type() == MappingType.DATE
                            || field.type() == MappingType.DATE_NANOS)
                        && !field.isList()),
        "A data stream",
        "needs one date named @timestamp: put @JsonProperty(\"@timestamp\") on the time of "
            + target.documentClass().getSimpleName());
    if (!admin.find(Call.of(Effect.READ, "GET", name, "_settings", "index.uuid")).isEmpty()) {
      throw new SearchException(
          "An index, alias or data stream is already named " + name,
          400,
          "resource_already_exists_exception",
          null);
    }
    put(target, true);
    admin.change(Call.of(Effect.ONCE, "PUT", "_data_stream", name));
  }

  public boolean isStream(String name) {
    return Trees.elements(
            admin.find(Call.of(Effect.READ, "GET", "_resolve", "index", name)).path("data_streams"))
        .stream()
        .anyMatch(stream -> stream.path("name").asText().equals(name));
  }

  public void deleteStream(String name) {
    admin.change(Call.of(Effect.ONCE, "DELETE", "_data_stream", name));
    if (Template.all(admin).stream()
        .anyMatch(template -> template.name().equals(Template.nameFor(name)))) {
      delete(name);
    }
  }

  /** Starts the next index and returns its name. Without a template it has the class's mapping. */
  public String rollOver(Target<?> target) {
    String name = Urls.single(target);
    List<LiveIndex> indexes = LiveIndex.read(admin, name);
    Call call = Call.of(Effect.ONCE, "POST", name, "_rollover");
    boolean templated =
        indexes.stream().anyMatch(LiveIndex::isBacking)
            || Template.behind(admin, name, indexes).isPresent();
    return admin
        .sender()
        .send(
            templated ? call : call.json(admin.sender().bytes(MappingWriter.index(target))),
            in -> in.requiredMember("new_index", JsonIn::text));
  }
}
