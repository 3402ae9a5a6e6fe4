package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.IndexLookup;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.index.Admin;
import dev.searchwright.internal.index.Aliases;
import dev.searchwright.internal.index.JoinCheck;
import dev.searchwright.internal.index.Mappings;
import dev.searchwright.internal.index.Templates;
import dev.searchwright.internal.index.Trees;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.Family;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.value.Mismatch;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Creates, inspects, changes and removes indexes. */
final class Indexes {
  private final Admin admin;
  private final Templates templates;

  Indexes(Sender sender) {
    this.admin = new Admin(sender);
    this.templates = new Templates(admin);
  }

  void create(Target<?> target) {
    Call call = Call.of(Effect.ONCE, "PUT", Urls.single(target));
    byte[] body = admin.sender().bytes(MappingWriter.index(target));
    admin.create(
        call, Trees.readObject(Json.read(new String(body, StandardCharsets.UTF_8))), "/settings");
  }

  boolean exists(Target<?> target) {
    return IndexLookup.exists(admin.sender(), target);
  }

  /** The engines answer as for a missing index if the name is a data stream's. */
  boolean delete(Target<?> target) {
    String name = Urls.single(target);
    if (admin.delete(name)) {
      return true;
    }
    try {
      if (!templates.isStream(name)) {
        return false;
      }
    } catch (SearchException e) {
      // The right to delete an index does not bring the right to look a name up.
      if (e.status() == 403) {
        return false;
      }
      throw e;
    }
    templates.deleteStream(name);
    return true;
  }

  void refresh(Target<?> target) {
    admin.refresh(Urls.readable(target));
  }

  void switchAlias(Target<?> alias, Target<?> index) {
    Aliases.point(admin, Urls.single(alias), Urls.single(index));
  }

  List<Mismatch> verify(Target<?> target) {
    return new Mappings(admin).verify(Family.inIndex(target));
  }

  void updateMapping(Target<?> target) {
    new Mappings(admin).update(mendable(target));
  }

  Migration migrate(Target<?> target, MigrationOptions options) {
    return new Migrator(admin, mendable(target), options).run();
  }

  MigrationPlan planMigration(Target<?> target) {
    return new Migrator(admin, mendable(target), MigrationOptions.defaults()).plan();
  }

  void putTemplate(Target<?> target) {
    pattern(target);
    templates.put(Family.inIndex(target), false);
  }

  boolean deleteTemplate(Target<?> target) {
    return templates.delete(pattern(target));
  }

  void createDataStream(Target<?> target) {
    templates.createStream(unjoined(target, "A data stream"));
  }

  String rollOver(Target<?> target) {
    return templates.rollOver(unjoined(target, "A rollover"));
  }

  private Target<?> mendable(Target<?> target) {
    JoinCheck.requireMendable(admin, target);
    return Family.inIndex(target);
  }

  private static Target<?> unjoined(Target<?> target, String what) {
    Checks.that(
        target.root().relation() == null,
        what,
        "would put children in another index than their parents. Keep joined classes in one index");
    return target;
  }

  private static String pattern(Target<?> target) {
    String pattern = target.indexName();
    Checks.that(
        pattern.matches("[^*_,-][^,]*"),
        "A template",
        "needs one name, or one pattern that starts with text, as in logs-*, but got " + pattern);
    return pattern;
  }
}
