package dev.searchwright.client;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.binding.JoinSource;
import dev.searchwright.internal.documents.DocumentReply;
import dev.searchwright.internal.documents.JoinedWrites;
import dev.searchwright.internal.documents.OtherShards;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.Urls;
import dev.searchwright.internal.http.VectorRequests;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.internal.transport.Refusals;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes the documents of one index by id. */
final class Documents<D> {
  /** The engine reads, changes and writes; unless a version is asked for, it may start over. */
  static final int CONFLICT_RETRIES = 5;

  /** What the engines mean by "not assigned". As a condition it would hold for any document. */
  static final Version NO_VERSION = new Version(-2, 0);

  private final Sender sender;
  private final OtherShards shards;
  private final FieldModel<D> root;
  private final String index;
  private final Binding<D> binding;

  Documents(Sender sender, OtherShards shards, Bindings mapper, Target<D> target) {
    this.sender = sender;
    this.shards = shards;
    this.root = target.root();
    this.index = Urls.single(target);
    this.binding = Binding.of(mapper, target);
  }

  Written index(D document, WriteOptions given) {
    Checks.present(given, "The options");
    byte[] source = binding.write(document);
    String id = id(binding, document, given.id);
    given.requireIdIfConditional(id);
    WriteOptions options =
        given.routed(
            JoinedWrites.routing(
                root.relation(), id, source, binding.routing(document, given.routing)));
    if (id != null) {
      requireRoom(id, options, true);
    }
    try {
      return put(id, source, options);
    } catch (SearchException e) {
      if (options.createOnly || options.expected != null || !Refusals.needsCreate(e.toString())) {
        throw e;
      }
      return put(id, source, options.createOnly());
    }
  }

  /**
   * The id that was given for a document, or else its own. Two ids would later make two documents.
   */
  static <D> @Nullable String id(Binding<D> binding, D document, @Nullable String given) {
    String own = binding.id(document);
    if (given != null && own != null && !own.equals(given)) {
      throw new IllegalArgumentException(
          "The document has the @Id \""
              + own
              + "\", so it cannot be stored under \""
              + given
              + "\"");
    }
    return given == null ? own : given;
  }

  private Written put(@Nullable String id, byte[] source, WriteOptions options) {
    // A conditional write that is repeated would conflict with itself.
    Effect effect =
        options.createOnly || options.expected != null ? Effect.ONCE : Effect.IDEMPOTENT;
    Call call =
        id == null
            ? Call.of(Effect.ONCE, "POST", index, "_doc")
            : Call.of(effect, "PUT", index, "_doc", Urls.id(id));
    Written written = sender.send(options.addTo(call).json(source), in -> written(in, id));
    if (id == null && options.routing != null && root.relation() != null) {
      shards.remember(index, new OtherShards.Address(written.id(), options.routing));
    }
    return written;
  }

  Written update(String id, Update<D> update, WriteOptions given) {
    Checks.present(given, "The options").forChange();
    Fragment plain = Checks.present(update, "The update").body(binding, Urls.id(id));
    WriteOptions options = given.routed(update.routing(binding, id, given.routing));
    requireRoom(id, options, update.upserts());
    return new UpdateDelivery(
            sender, lookUp(id, options.routing), (body, sent) -> post(id, body, sent))
        .send(update, plain, options);
  }

  private Written post(String id, Fragment update, WriteOptions options) {
    Call call = change(Call.of(Effect.ONCE, "POST", index, "_update", Urls.id(id)), options);
    byte[] body = sender.bytes(update);
    String retries = options.expected == null ? Integer.toString(CONFLICT_RETRIES) : null;
    return sender.send(call.param("retry_on_conflict", retries).json(body), in -> written(in, id));
  }

  boolean delete(String id, WriteOptions options) {
    Call call = change(Call.of(Effect.ONCE, "DELETE", index, "_doc", Urls.id(id)), options);
    Relation relation = root.relation();
    if (relation != null
        && occupant(relation, id, options.routing)
            .flatMap(source -> JoinSource.of(relation, source).foreignName())
            .isPresent()) {
      return false;
    }
    return sender.send(call.accepting("result"), DocumentReply::deleted);
  }

  /** Refuses to change another joined class's document, or to store one a second time. */
  private void requireRoom(String id, WriteOptions options, boolean mayAdd) {
    Relation relation = root.relation();
    if (relation == null) {
      return;
    }
    String routing = options.routing;
    Optional<String> occupant =
        options.createOnly ? Optional.empty() : occupant(relation, id, routing);
    occupant.ifPresent(source -> JoinedWrites.requireOwn(relation, id, source));
    if (!mayAdd || routing == null || !relation.isRouted() || options.expected != null) {
      return;
    }
    OtherShards.Address address = new OtherShards.Address(id, routing);
    if (occupant.isPresent()) {
      shards.remember(index, address);
      return;
    }
    String stored = shards.find(index, relation, List.of(address)).get(id);
    if (stored != null) {
      throw OtherShards.refusal(relation, id, stored, options.createOnly);
    }
  }

  /** The join field of the document that a write would change, if that can be read. */
  private Optional<String> occupant(Relation relation, String id, @Nullable String routing) {
    return UpdateDelivery.source(sender, lookUpJoin(relation, id, routing));
  }

  private Call lookUpJoin(Relation relation, String id, @Nullable String routing) {
    return lookUp(id, routing).param("_source_includes", relation.field().name());
  }

  private static Written written(JsonIn in, @Nullable String id) {
    DocumentReply<Void> reply = DocumentReply.status(in);
    if (reply.isDropped()) {
      return new Written(reply.index(), id == null ? "" : id, false, false, NO_VERSION, true);
    }
    String result = reply.result(in);
    return new Written(
        reply.index(),
        reply.id(in),
        result.equals("created"),
        !result.equals("noop"),
        version(reply, in));
  }

  private static Version version(DocumentReply<?> reply, JsonIn in) {
    return new Version(reply.seqNo(in), reply.primaryTerm(in));
  }

  private static Call change(Call call, WriteOptions options) {
    return Checks.present(options, "The options").forChange().addTo(call);
  }

  Optional<Versioned<D>> get(String id, @Nullable String routing) {
    return sender.send(
        VectorRequests.asking(lookUp(id, routing), root, sender),
        in -> {
          DocumentReply<D> reply = DocumentReply.read(in.withSources(binding), root);
          return reply.document(in).map(document -> new Versioned<>(document, version(reply, in)));
        });
  }

  /** Not a HEAD request, whose 404 does not tell a missing document from a missing index. */
  boolean exists(String id, @Nullable String routing) {
    Relation relation = root.relation();
    if (relation != null) {
      Map<String, String> reply = sender.send(lookUpJoin(relation, id, routing), JsonObjects::of);
      return Boolean.parseBoolean(JsonObjects.text(reply, "found"))
          && JoinSource.of(relation, reply.getOrDefault("_source", "{}")).foreignName().isEmpty();
    }
    return sender.send(lookUp(id, routing).param("_source", "false"), DocumentReply::found);
  }

  private Call lookUp(String id, @Nullable String routing) {
    return Call.of(Effect.READ, "GET", index, "_doc", Urls.id(id))
        .param("routing", JoinedWrites.routing(root.relation(), routing))
        .accepting("found");
  }

  Map<String, D> getAll(Collection<String> ids, @Nullable String routing) {
    List<Fragment> asked =
        Lists.map(Checks.present(ids, "The ids"), id -> Fragment.of(Urls.id(id)));
    if (asked.isEmpty()) {
      return Map.of();
    }
    byte[] body = sender.bytes(Fragment.of(Options.NONE.with("ids", Fragment.array(asked))));
    Call call =
        Call.of(Effect.READ, "POST", index, "_mget")
            .param("routing", JoinedWrites.routing(root.relation(), routing))
            .json(body);
    return sender.send(
        VectorRequests.asking(call, root, sender),
        in -> {
          Map<String, D> found = new LinkedHashMap<>();
          for (DocumentReply<D> reply :
              in.withSources(binding)
                  .answers("docs", asked.size(), item -> DocumentReply.read(item, root))) {
            reply.document(in).ifPresent(document -> found.put(reply.id(in), document));
          }
          return Collections.unmodifiableMap(found);
        });
  }
}
