package dev.searchwright.internal.summary.jobs;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.dialect.MappingWriter;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.ColumnType;
import dev.searchwright.internal.summary.plan.Plan;
import dev.searchwright.internal.summary.source.Requests;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.util.List;
import java.util.function.Predicate;

/**
 * Prepares the destination of an OpenSearch transform: an index with the record's mapping, and an
 * ingest pipeline that makes the transform's rows fit it.
 *
 * <p>The transform adds members of its own, one of which makes a row count as many. It writes each
 * figure as a double and each date as a number, and an infinity for the least or greatest of no
 * values.
 */
public final class TransformDestination {
  private static final String SETTING = "index.final_pipeline";
  private static final String IS_FROM_TRANSFORM = "ctx.containsKey('transform._id')";

  /** An absent date is the least or greatest long, and an absent mean is NaN. */
  private static final String FIGURES =
      "for (def name : params.figures) { def v = ctx[name]; if (v == null) { continue; }"
          + " double d = Double.parseDouble(v.toString());"
          + " if (!Double.isFinite(d) || (params.dates.contains(name) && Math.abs(d) > 9e18)) { ctx[name] = null; }"
          + " else if (params.dates.contains(name)) { ctx[name] = Long.toString((long) d); }"
          + " else if (params.wholes.contains(name)) { if (v instanceof Double) { ctx[name] = (long) d; } }"
          + " else if (params.floats.contains(name)) { ctx[name] = Double.parseDouble(Float.toString((float) d)); } }";

  private static final String EXTRAS =
      "ctx.remove('_doc_count'); ctx.remove('transform._doc_count'); ctx.remove('transform._id');";

  private TransformDestination() {}

  public static void prepare(SearchClient client, Plan<?> plan, Index<?> destination) {
    Sender sender = Clients.sender(client);
    String pipeline = "searchwright-" + plan.index();
    try {
      put(sender, out -> pipeline(plan, out), "_ingest", "pipeline", pipeline);
    } catch (SearchException e) {
      Requests.throwUnless(e, "parse_exception");
      throw new UnsupportedOperationException(
          "The rows of an OpenSearch transform fit their record only by way of an ingest pipeline, which this cluster refuses. Run "
              + plan.id()
              + " from the client with PivotRunner: "
              + e.getMessage(),
          e);
    }
    try {
      put(sender, MappingWriter.index(Target.of(destination)), plan.index());
    } catch (SearchException e) {
      // The name of an alias is invalid for a new index.
      Requests.throwUnless(
          e,
          e.type()
              .filter("invalid_index_name_exception"::equals)
              .orElse("resource_already_exists_exception"));
      requireNoOther(sender, plan, pipeline);
      client.updateMapping(destination);
    }
    put(sender, Fragment.of(Options.NONE.with(SETTING, pipeline)), plan.index(), "_settings");
  }

  private static void requireNoOther(Sender sender, Plan<?> plan, String pipeline) {
    Call call = Call.of(Call.Effect.READ, "GET", plan.index(), "_settings", SETTING);
    for (String index : sender.send(call, JsonObjects::of).values()) {
      String set = Json.read(JobCalls.at(index, "settings." + SETTING)).textOrNull();
      if (set != null && !set.equals(pipeline) && !set.equals("_none")) {
        throw new IllegalStateException(
            plan.index()
                + " has the final pipeline "
                + set
                + ", and the transform "
                + plan.id()
                + " needs one of its own. Choose another index");
      }
    }
  }

  private static void put(Sender sender, Fragment body, String... path) {
    sender.send(
        Call.of(Call.Effect.IDEMPOTENT, "PUT", path).json(sender.bytes(body)), JsonIn::skipObject);
  }

  private static void pipeline(Plan<?> plan, JsonOut out) {
    Script figures =
        Script.of(FIGURES)
            .param(
                "figures",
                names(
                    plan,
                    column ->
                        column.type() != ColumnType.TERMS
                            || column.source().type() == MappingType.FLOAT))
            .param("dates", names(plan, column -> column.target().isDate()))
            .param("wholes", names(plan, column -> column.target().type().isSignedWhole()))
            .param(
                "floats",
                names(
                    plan,
                    column ->
                        column.type().keepsValue() && column.source().type() == MappingType.FLOAT));
    out.begin()
        .put("description", "Fits the rows of a transform to " + plan.index())
        .beginArray("processors");
    script(figures, out);
    plan.columns().stream()
        .map(Column::target)
        .filter(FieldModel::isDate)
        .forEach(date -> date(date, out));
    script(Script.of(EXTRAS), out);
    out.endArray().end();
  }

  private static void script(Script script, JsonOut out) {
    out.begin().begin("script").put("if", IS_FROM_TRANSFORM);
    JsonObjects.of(script.toString()).forEach((name, json) -> out.name(name).raw(json));
    out.end().end();
  }

  /** Writes a date in the first of its field's formats, as the client does. */
  private static void date(FieldModel<?> date, JsonOut out) {
    String formats = date.parameters().text("format");
    String name = date.path().replace("\\", "\\\\").replace("'", "\\'");
    out.begin().begin("date").put("if", IS_FROM_TRANSFORM + " && ctx['" + name + "'] != null");
    out.put("field", date.path())
        .put("target_field", date.path())
        .beginArray("formats")
        .value("UNIX_MS")
        .endArray();
    out.put(
            "output_format",
            formats == null ? "strict_date_optional_time" : formats.split("\\|\\|", -1)[0])
        .end()
        .end();
  }

  private static List<String> names(Plan<?> plan, Predicate<Column> test) {
    return plan.columns().stream().filter(test).map(column -> column.target().path()).toList();
  }
}
