package dev.searchwright.internal.tree;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonArray;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.HasModel;
import java.util.Collection;
import java.util.List;

/** The members by which a search, or its inner or top hits, say what to fetch for each hit. */
public final class Fetches {
  public static final String SOURCE = "_source";
  public static final String FIELDS = "fields";
  public static final String DOC_VALUES = "docvalue_fields";
  public static final String SCRIPTS = "script_fields";

  public static final String VERSIONS = "seq_no_primary_term";

  private Fetches() {}

  /** A search's members, in which the groups of a collapse have versions if its hits do. */
  public static Options sharingVersions(Options search) {
    return search.get(VERSIONS) instanceof Fragment.Flag wanted && wanted.value()
        ? Trees.rewrite(
            search,
            SectionNode.class,
            group -> group.with(group.members().with(VERSIONS, true)),
            SectionType.INNER_HITS)
        : search;
  }

  /** With more fields selected from the source, or excluded from it. */
  public static Options withSource(
      Options request, boolean selects, Collection<? extends HasModel<?>> fields) {
    Checks.that(
        !Checks.present(fields, "The fields").isEmpty() || !selects, "select", "needs a field");
    Options changed = request;
    for (HasModel<?> descriptor : fields) {
      FieldModel<?> field = FieldModel.of(descriptor);
      Checks.that(
          !isIdsOnly(changed),
          field.path() + ": a search",
          "with idsOnly() has no source to select from or exclude from");
      Options filter = changed.object(SOURCE);
      Checks.that(
          !filter.has(selects ? "excludes" : "includes"),
          field.path() + ": a search",
          "can select fields or exclude them, but not both");
      if (field.definition() != null) {
        Checks.that(selects, field.path(), "is computed, so no document has it to exclude");
        changed = withValues(changed, FIELDS, List.of(descriptor));
      }
      Fragment path = Fragment.of(FieldRules.literalPath(FieldRules.stored(field)));
      changed = changed.with(SOURCE, filter.append(selects ? "includes" : "excludes", path));
    }
    return changed;
  }

  public static Options idsOnly(Options request) {
    Checks.that(
        request.object(SOURCE).isEmpty(),
        "idsOnly()",
        "cannot go with select() or exclude(), as it fetches no source");
    return request.with(SOURCE, false);
  }

  public static boolean isIdsOnly(Options request) {
    return request.get(SOURCE) instanceof Fragment.Flag wanted && !wanted.value();
  }

  /** The selected paths; none if the hits are not rows. */
  public static List<String> selected(Options request) {
    return Lists.map(JsonArray.in(request.object(SOURCE), "includes").elements(), Json::plain);
  }

  /** With more fields under {@link #FIELDS} or {@link #DOC_VALUES}. */
  public static Options withValues(
      Options request, String member, Collection<? extends HasModel<?>> fields) {
    Options changed = request;
    for (HasModel<?> descriptor : Checks.present(fields, "The fields")) {
      FieldModel<?> field = FieldModel.of(descriptor);
      Checks.that(
          !field.isObject(),
          field.path(),
          "is an object, which has no values of its own: name its fields, or select() it");
      Checks.that(
          member.equals(FIELDS) || FieldRules.hasDocValues(field),
          field.path(),
          "has no doc values: fetch it with fields()");
      String path = FieldRules.literalPath(field);
      if (field.definition() != null) {
        // OpenSearch gives it no doc values and takes no format. Its values come sorted all the
        // same.
        changed =
            names(changed, FIELDS, path)
                ? changed
                : changed.append(FIELDS, field.reference().without("format"));
      } else if (!names(changed, member, path)) {
        requireNew(changed, path);
        changed = changed.append(member, field.reference());
      }
    }
    return changed;
  }

  public static Options withScripts(
      Options request, Collection<? extends ScriptValues<?>> scripts) {
    Options changed = request;
    for (ScriptValues<?> script : Checks.present(scripts, "The script fields")) {
      if (!has(changed, Checks.present(script, "A script field"))) {
        requireNew(changed, script.name);
        changed = changed.with(SCRIPTS, changed.object(SCRIPTS).with(script.name, script));
      }
    }
    return changed;
  }

  /** The engines would mix the values of two that have one name. */
  private static void requireNew(Options request, String name) {
    Checks.that(
        !names(request, FIELDS, name)
            && !names(request, DOC_VALUES, name)
            && !request.object(SCRIPTS).has(name),
        name,
        "is fetched already, and a hit has one list for each name: use only one of fields(), docValues() and scriptFields() for it");
  }

  /** Whether a list of fields has this one. A list that was written by hand may have any. */
  public static boolean mayHave(Options request, String path) {
    return names(request, FIELDS, path)
        || names(request, DOC_VALUES, path)
        || request.get(FIELDS) instanceof Fragment.Raw
        || request.get(DOC_VALUES) instanceof Fragment.Raw;
  }

  private static boolean names(Options request, String member, String path) {
    for (Fragment element : JsonArray.in(request, member).elements()) {
      if (element instanceof Options reference && path.equals(reference.text("field"))) {
        return true;
      }
    }
    return false;
  }

  public static boolean has(Options request, ScriptValues<?> script) {
    return script.toString().equals(request.object(SCRIPTS).text(script.name));
  }

  public static String nameOf(ScriptValues<?> script) {
    return script.name;
  }

  public static <V> V read(ScriptValues<V> script, JsonIn in) {
    return script.reader.apply(in);
  }
}
