package dev.searchwright.internal.migration;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.reply.EngineError;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes stored documents as they are, past any ingest pipeline. Each write may be repeated. */
record RawWriter(Sender sender, String name, boolean isAlias) {
  private static final int BATCH_CHARACTERS = 4 << 20;
  private static final int RETRIES = 8;

  private record Refusal(String id, int status, EngineError error) {}

  void index(List<Stored> documents) {
    write("index", documents, false);
  }

  void delete(List<Stored> documents) {
    write("delete", documents, false);
  }

  /** Indexes each document again, unless someone else has written it since it was read. */
  void rewrite(List<Stored> documents) {
    write("index", documents, true);
  }

  private void write(String action, List<Stored> documents, boolean ifUnchanged) {
    StringBuilder lines = new StringBuilder();
    for (Stored document : documents) {
      lines
          .append(
              Json.text(
                  out -> {
                    out.begin().begin(action).put("_id", document.id());
                    if (document.routing() != null) {
                      out.put("routing", document.routing());
                    }
                    if (ifUnchanged) {
                      out.put("if_seq_no", document.sequence())
                          .put("if_primary_term", document.term());
                    }
                    out.end().end();
                  },
                  null))
          .append('\n');
      if (action.equals("index")) {
        if (document.source() == null) {
          throw new SearchException("Document " + document.id() + " has no stored JSON");
        }
        lines.append(document.source()).append('\n');
      }
      if (lines.length() > BATCH_CHARACTERS) {
        send(lines, ifUnchanged);
      }
    }
    if (!lines.isEmpty()) {
      send(lines, ifUnchanged);
    }
  }

  private void send(StringBuilder lines, boolean ifUnchanged) {
    // Through an alias that has been taken away, a write fails and creates no index.
    Call call =
        Call.of(Effect.IDEMPOTENT, "POST", name, "_bulk")
            .param("require_alias", isAlias ? "true" : null)
            .param("pipeline", "_none")
            .param("filter_path", "errors,items.*._id,items.*.status,items.*.error")
            .lines(lines.toString().getBytes(StandardCharsets.UTF_8));
    lines.setLength(0);
    for (int retry = 0; ; retry++) {
      Optional<Refusal> worst =
          sender
              .send(call, in -> in.requiredMember("items", items -> items.list(RawWriter::refusal)))
              .stream()
              .flatMap(Optional::stream)
              .filter(refusal -> !ifUnchanged || refusal.status != 409)
              .min(Comparator.comparing(RawWriter::passes));
      if (worst.isEmpty()) {
        return;
      }
      if (!passes(worst.get()) || retry == RETRIES) {
        throw sender.withoutSecrets(
            worst.get().error.toException("Document " + worst.get().id, worst.get().status));
      }
      Steps.pause(50L << retry);
    }
  }

  private static boolean passes(Refusal refusal) {
    return refusal.status == 429 || refusal.status >= 500;
  }

  private static Optional<Refusal> refusal(JsonIn in) {
    Map<String, String> item = JsonObjects.of(in, JsonObjects::of).values().iterator().next();
    return Optional.ofNullable(item.get("error"))
        .map(
            error ->
                new Refusal(
                    JsonObjects.text(item, "_id"),
                    Integer.parseInt(JsonObjects.text(item, "status")),
                    EngineError.read(Json.read(error))));
  }
}
