package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.EngineError;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.Queries;
import dev.searchwright.query.Query;
import dev.searchwright.value.Script;
import org.jspecify.annotations.Nullable;

/** One update or delete by query, and what the engine says of it. */
final class ByQuery {

  private final String counted;
  private @Nullable Long changed;
  private boolean timedOut;
  private @Nullable EngineError firstFailure;
  private int status;

  private ByQuery(String counted) {
    this.counted = counted;
  }

  /** Updates with the script, or deletes if there is none. Returns how many documents changed. */
  static <D> long run(
      Connection sender, Target<D> target, Query<D> query, @Nullable Script script) {
    Checks.that(
        Checks.present(query, "The query").equals(Queries.matchAll()) || !query.isUnconditional(),
        "The query",
        "has no condition, or only absent ones, so it would match every document. If that is meant, pass Queries.matchAll()");
    Options members = Options.NONE.with("query", query);
    byte[] body =
        sender.bytes(Fragment.of(script == null ? members : members.with("script", script)));
    Call call =
        Call.of(
                Effect.STEPWISE,
                "POST",
                Urls.single(target),
                script == null ? "_delete_by_query" : "_update_by_query")
            .accepting("failures")
            .json(body);
    ByQuery reply = new ByQuery(script == null ? "deleted" : "updated");
    long changed = sender.send(call, reply::read);
    String request = call + ", having " + reply.counted + " " + changed + " documents,";
    if (reply.firstFailure != null) {
      throw sender.wire.hidden(reply.firstFailure.toException(request, reply.status));
    }
    if (reply.timedOut) {
      throw new SearchException(request + " timed out in the engine");
    }
    return changed;
  }

  private long read(JsonIn in) {
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (name.equals(counted)) {
        changed = in.longValue();
      } else if (name.equals("timed_out")) {
        timedOut = in.booleanValue();
      } else if (name.equals("failures")) {
        in.forEach(this::readFailure);
      } else {
        in.skip();
      }
    }
    return in.required(changed, counted);
  }

  /** A document's failure has a cause, and a shard's has a reason. */
  private void readFailure(JsonIn in) {
    boolean first = firstFailure == null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      if (first && (name.equals("cause") || name.equals("reason"))) {
        firstFailure = EngineError.read(in);
      } else if (first && name.equals("status")) {
        status = in.intValue();
      } else {
        in.skip();
      }
    }
    in.required(firstFailure, "cause");
  }
}
