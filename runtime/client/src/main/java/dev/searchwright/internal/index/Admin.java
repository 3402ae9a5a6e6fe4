package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.dialect.VectorMapping;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.IndexLookup;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.Optional;

/** Requests whose bodies and replies are trees. */
public record Admin(Sender sender) {
  public Dialect dialect() {
    return sender.dialect();
  }

  public ObjectNode send(Call call) {
    return sender.send(call, Trees::readObject);
  }

  public ObjectNode send(Call call, JsonNode body) {
    return send(with(call, body));
  }

  public Call with(Call call, JsonNode body) {
    return call.json(sender.bytes(Fragment.raw(body.toString())));
  }

  /** The reply, or an empty object if the engine has no such thing. */
  public ObjectNode find(Call call) {
    try {
      return send(call);
    } catch (SearchException e) {
      if (e.status() == 404) {
        return Trees.object();
      }
      throw e;
    }
  }

  /** Makes a change that the cluster has to acknowledge. */
  public void change(Call call) {
    sender.send(call, Admin::acknowledged);
  }

  private static boolean acknowledged(JsonIn in) {
    if (!in.requiredMember("acknowledged", JsonIn::booleanValue)) {
      throw new SearchException("The cluster did not acknowledge the change in time");
    }
    return true;
  }

  public void change(Call call, JsonNode body) {
    change(with(call, body));
  }

  /** Creates an index or template from a body that has settings at a pointer. */
  public void create(Call call, ObjectNode body, String settings) {
    try {
      change(call, body);
    } catch (SearchException e) {
      // OpenSearch before 2.19 has no derived source to switch off.
      if (e.status() != 400 || !mentions(e, "unknown setting [" + VectorMapping.DERIVED_SOURCE)) {
        throw e;
      }
      ObjectNode older = body.deepCopy();
      older.withObject(settings).remove(VectorMapping.DERIVED_SOURCE);
      change(call, older);
    }
  }

  /** Deletes an index, and returns whether there was one. */
  public boolean delete(String index) {
    return IndexLookup.ifFound(sender, Call.of(Effect.ONCE, "DELETE", index), Admin::acknowledged);
  }

  public void putSettings(String index, ObjectNode settings) {
    change(Call.of(Effect.IDEMPOTENT, "PUT", index, "_settings"), settings);
  }

  public void putMapping(String index, ObjectNode mapping) {
    change(Call.of(Effect.IDEMPOTENT, "PUT", index, "_mapping"), mapping);
  }

  public void refresh(String index) {
    sender.send(
        Call.of(Effect.READ, "POST", index, "_refresh"),
        in -> {
          // Replicas that are not allocated count towards the total, so only failures tell.
          long failed =
              in.requiredMember(
                  "_shards", shards -> shards.requiredMember("failed", JsonIn::longValue));
          if (failed > 0) {
            throw new SearchException(
                "The refresh of " + index + " failed on " + failed + " shards");
          }
          return true;
        });
  }

  /** Whether the engine gave a failure this type. */
  public static boolean is(SearchException failure, String type) {
    return failure.type().equals(Optional.of(type));
  }

  public static boolean mentions(SearchException failure, String text) {
    return String.valueOf(failure.getMessage()).contains(text);
  }
}
