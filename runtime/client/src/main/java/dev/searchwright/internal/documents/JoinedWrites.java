package dev.searchwright.internal.documents;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.JoinSource;
import dev.searchwright.internal.schema.Relation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a request by id needs for a parent or a child: the family's shard, and an id that no other
 * class of the family has there. Any other class passes through unchanged.
 */
public final class JoinedWrites {
  private JoinedWrites() {}

  /** The routing with which a document is stored. */
  public static @Nullable String routing(
      @Nullable Relation relation, @Nullable String id, byte[] source, @Nullable String given) {
    if (relation == null) {
      return given;
    }
    JoinSource document = JoinSource.of(relation, source);
    String parent = document.parentId().orElse(null);
    Checks.that(
        id == null || !id.equals(parent),
        relation + " \"" + id + "\"",
        "has the id of its parent, which it would replace. Joined classes share their ids: give each class a prefix");
    if (relation.routing().equals(Relation.GIVEN)) {
      return routing(relation, given);
    }
    String own =
        !relation.routing().isEmpty()
            ? document.required(relation.routing(), "picks the shard")
            : relation.isChild() ? parent : id;
    Checks.that(
        given == null || given.equals(own),
        relation + ": the routing \"" + given + "\"",
        "would part the document from its family. Leave it out, or declare the family's routing with @Join(routing = ...)");
    return relation.isRouted() ? own : given;
  }

  /** The routing of a request that has only the id. */
  public static @Nullable String routing(@Nullable Relation relation, @Nullable String given) {
    if (relation != null && relation.isRouted() && given == null) {
      throw new IllegalArgumentException(
          relation
              + ": an id does not lead to the document's shard. Pass "
              + switch (relation.routing()) {
                case "" -> "the id of its " + relation.parent();
                case Relation.GIVEN -> "its family's value";
                default -> "its " + relation.routing();
              }
              + " as the routing, which is an argument of a read and one of the WriteOptions of a write");
    }
    return given;
  }

  /** Refuses to write to an id whose stored source is of another class. */
  public static void requireOwn(Relation relation, String id, String source) {
    Optional<String> foreign = JoinSource.of(relation, source).foreignName();
    if (foreign.isPresent()) {
      throw new SearchException(
          "Nothing was written to "
              + relation
              + " \""
              + id
              + "\", as a document that is stored as \""
              + foreign.get()
              + "\" has that id. Joined classes share their ids: give each class a prefix");
    }
  }
}
