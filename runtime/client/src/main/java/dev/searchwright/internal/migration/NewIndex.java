package dev.searchwright.internal.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.Aliases;
import dev.searchwright.internal.index.Trees;
import java.util.regex.Pattern;

/**
 * The index that replaces another. Until it is full, it goes without the settings that would alter
 * or refuse its documents.
 */
public final class NewIndex {
  private static final Pattern WITHHELD =
      Pattern.compile(
          "index\\.(default_pipeline|final_pipeline|(blocks|lifecycle|(plugins|opendistro)\\.index_state_management)\\..*)");

  private final Admin admin;
  private final Change change;
  private final Names names;
  private final ObjectNode settings;

  /** The source's mapping that this index's was last made from. */
  private JsonNode followed;

  public NewIndex(Admin admin, Change change, Names names) {
    this.admin = admin;
    this.change = change;
    this.names = names;
    this.followed = change.index().mappings();
    this.settings = change.settings().all().without(Trees.names(withheld(change.settings().all())));
  }

  private static ObjectNode withheld(JsonNode settings) {
    return Trees.copy(settings)
        .retain(Trees.names(settings).stream().filter(WITHHELD.asMatchPredicate()).toList());
  }

  /** The body that creates it. */
  public ObjectNode body() {
    return Trees.object().<ObjectNode>set("settings", settings).set("mappings", mapping(change));
  }

  private static ObjectNode mapping(Change change) {
    ObjectNode mapping = change.mapping().mapping();
    Rewrite.forgive(mapping);
    return mapping;
  }

  /**
   * Takes away the aliases and pipelines that a template gave it: it would show half a copy, or
   * change one.
   */
  public void isolate() {
    JsonNode made =
        admin
            .send(Call.of(Effect.READ, "GET", names.target()).param("flat_settings", "true"))
            .path(names.target());
    for (String alias : Trees.names(made.path("aliases"))) {
      if (!names.isOwner(alias) && !alias.equals(Names.lock(names.source()))) {
        new Aliases().remove(names.target(), alias).apply(admin, Effect.ONCE);
      }
    }
    ObjectNode lifted = Trees.object();
    Trees.names(withheld(made.path("settings"))).forEach(lifted::putNull);
    if (!lifted.isEmpty()) {
      admin.putSettings(names.target(), lifted);
    }
  }

  /** Maps the fields that the source has gained, and returns what the source needs by now. */
  Change followMapping() {
    Change now = change.again(admin);
    if (!now.index().mappings().equals(followed)) {
      admin.putMapping(names.target(), mapping(now));
      followed = now.index().mappings();
    }
    return now;
  }

  /** Gives it the settings that were withheld, and what the source has gained during the copy. */
  public void complete() {
    Change now = followMapping();
    ObjectNode wanted = now.settings().all();
    if (!change.isBlocked()) {
      wanted.remove("index.blocks.write");
    }
    ObjectNode update =
        wanted
            .deepCopy()
            .without(
                Trees.names(settings).stream()
                    .filter(name -> settings.path(name).equals(wanted.path(name)))
                    .toList());
    Trees.names(settings).stream().filter(name -> !wanted.has(name)).forEach(update::putNull);
    if (!update.isEmpty()) {
      admin.putSettings(names.target(), update);
    }
  }

  /**
   * Writes the source's recent changes to disk, which its backup would otherwise do while writers
   * wait.
   */
  public void prepareBackup() {
    admin.send(Call.of(Effect.READ, "POST", names.source(), "_flush"));
  }

  /**
   * Keeps the source's data under another name. The engine links the files, where the file system
   * can.
   */
  public void backUp() {
    ObjectNode body = Trees.object();
    ObjectNode own =
        body.putObject("settings")
            .put("index.number_of_replicas", change.index().setting("index.number_of_replicas"));
    // A lifecycle policy might delete it.
    Trees.names(withheld(change.index().settings().get())).stream()
        .filter(name -> !name.startsWith("index.blocks."))
        .forEach(own::putNull);
    JsonNode reply =
        admin.send(Call.of(Effect.ONCE, "POST", names.source(), "_clone", names.backup()), body);
    if (!reply.path("shards_acknowledged").asBoolean()) {
      throw new SearchException("The backup " + names.backup() + " did not start in time");
    }
  }
}
