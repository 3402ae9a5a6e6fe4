package dev.searchwright.internal.documents;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.dialect.Workarounds;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.tasks.EngineTask;
import dev.searchwright.internal.tasks.TaskState;
import dev.searchwright.internal.tree.NodeValues;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.value.Script;

/** An update or a delete of each document that matches a query. */
public final class ByQuery {
  private final Sender sender;
  private final Call call;
  private final String verb;

  private ByQuery(Sender sender, Target<?> target, String api, String verb, Fragment body) {
    this.sender = sender;
    this.verb = verb;
    this.call = Call.of(Effect.STEPWISE, "POST", Urls.single(target), api).json(sender.bytes(body));
  }

  public static <D> ByQuery update(Sender sender, Target<D> target, Query<D> query, Script script) {
    Fragment body =
        matching(target, query, Options.NONE.with("script", Checks.present(script, "The script")));
    return new ByQuery(sender, target, "_update_by_query", "updated", body);
  }

  public static <D> ByQuery delete(Sender sender, Target<D> target, Query<D> query) {
    return new ByQuery(
        sender, target, "_delete_by_query", "deleted", matching(target, query, Options.NONE));
  }

  private static <D> Fragment matching(Target<D> target, Query<D> query, Options members) {
    Checks.that(
        Checks.present(query, "The query").equals(Queries.matchAll()) || !query.isUnconditional(),
        "The query",
        "has no condition, or only absent ones, so it would match every document. If that is meant, pass Queries.matchAll()");
    return Workarounds.byQuery(target.root(), NodeValues.of(query), members);
  }

  /** Does it within one request, and returns how many documents changed. */
  public long run() {
    return changed(sender.send(call.accepting("failures"), TaskState::readResult));
  }

  /** Starts it as a task. */
  public EngineTask start() {
    return EngineTask.start(sender, call);
  }

  /** How many documents changed; or throws if the work ended before it was done. */
  public long changed(TaskState end) {
    long changed = verb.equals("deleted") ? end.deleted() : end.updated();
    end.requireSuccess(sender, call + ", having " + verb + " " + changed + " documents,");
    return changed;
  }
}
