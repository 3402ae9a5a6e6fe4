package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.MappingCheck;
import dev.searchwright.internal.schema.MappingWriter;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.value.Mismatch;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Creates, inspects and removes indexes. */
final class Indexes {
  private final Sender sender;

  Indexes(Sender sender) {
    this.sender = sender;
  }

  void create(Target<?> target) {
    Call call = Call.of(Effect.ONCE, "PUT", Urls.single(target));
    sender.send(call.json(sender.bytes(MappingWriter.index(target))), Indexes::acknowledged);
  }

  boolean exists(Target<?> target) {
    Call call = Call.of(Effect.READ, "GET", Urls.readable(target), "_settings", "index.uuid");
    return ifFound(call, in -> in.skipObject() > 0);
  }

  boolean delete(Target<?> target) {
    return ifFound(Call.of(Effect.ONCE, "DELETE", Urls.single(target)), Indexes::acknowledged);
  }

  private boolean ifFound(Call call, Function<JsonIn, Boolean> decoder) {
    try {
      return sender.send(call, decoder);
    } catch (SearchException e) {
      if (e.type().equals(Optional.of("index_not_found_exception"))) {
        return false;
      }
      throw e;
    }
  }

  void refresh(Target<?> target) {
    sender.send(
        Call.of(Effect.READ, "POST", Urls.readable(target), "_refresh"),
        in -> {
          // Replicas that are not allocated count towards the total, so only failures tell.
          long failed =
              in.requiredMember(
                  "_shards", shards -> shards.requiredMember("failed", JsonIn::longValue));
          if (failed > 0) {
            throw new SearchException(
                "The refresh of " + target.indexName() + " failed on " + failed + " shards");
          }
          return true;
        });
  }

  void switchAlias(Target<?> alias, Target<?> index) {
    String name = Urls.single(alias);
    String to = Urls.single(index);
    byte[] body =
        sender.bytes(
            out -> {
              out.begin().beginArray("actions");
              out.begin()
                  .begin("remove")
                  .put("index", "*")
                  .put("alias", name)
                  .put("must_exist", false)
                  .end()
                  .end();
              out.begin().begin("add").put("index", to).put("alias", name).end().end();
              out.endArray().end();
            });
    sender.send(Call.of(Effect.IDEMPOTENT, "POST", "_aliases").json(body), Indexes::acknowledged);
  }

  List<Mismatch> verify(Target<?> target) {
    return sender.send(
        mapping(Urls.readable(target)),
        in -> MappingCheck.compare(target.root(), in, sender.dialect()));
  }

  void updateMapping(Target<?> target) {
    sender
        .send(
            mapping(Urls.single(target)),
            in -> MappingCheck.additions(target.root(), in, sender.dialect()))
        .forEach(
            (index, fields) ->
                sender.send(
                    Call.of(Effect.IDEMPOTENT, "PUT", index, "_mapping").json(sender.bytes(fields)),
                    Indexes::acknowledged));
  }

  /** A pattern that matches no index is an error, as it would otherwise pass any comparison. */
  private static Call mapping(String index) {
    return Call.of(Effect.READ, "GET", index, "_mapping").param("allow_no_indices", "false");
  }

  private static boolean acknowledged(JsonIn in) {
    if (!in.requiredMember("acknowledged", JsonIn::booleanValue)) {
      throw new SearchException("The cluster did not acknowledge the change in time");
    }
    return true;
  }
}
