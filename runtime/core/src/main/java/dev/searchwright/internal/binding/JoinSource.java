package dev.searchwright.internal.binding;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.binding.Stored.Member;
import dev.searchwright.internal.binding.Stored.Members;
import dev.searchwright.internal.binding.Stored.Scalar;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Relation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a parent or a child. Its join field is a name, or an object with a name and the
 * parent's id, and no property of the class stands for it.
 */
public final class JoinSource {
  private final Relation relation;
  private final Members members;

  private JoinSource(Relation relation, Members members) {
    this.relation = relation;
    this.members = members;
  }

  public static JoinSource of(Relation relation, String json) {
    return of(relation, JsonIn.again(json));
  }

  public static JoinSource of(Relation relation, byte[] json) {
    return of(relation, new String(json, StandardCharsets.UTF_8));
  }

  static JoinSource of(Relation relation, JsonIn in) {
    return new JoinSource(relation, Members.joined(List.of(Stored.read(in))));
  }

  /** The name that it is stored under, if that is another class's. */
  public Optional<String> foreignName() {
    return join()
        .flatMap(value -> text(value instanceof Members object ? object.get("name") : value))
        .filter(name -> !name.equals(relation.name()));
  }

  /** The parent's id in the join field. */
  public Optional<String> parentId() {
    return join()
        .flatMap(value -> text(value instanceof Members object ? object.get("parent") : null));
  }

  /** The text of a property, which a document needs in order to be stored. */
  public String required(String property, String purpose) {
    return text(members.get(property))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    relation + ": " + property + " must not be null or empty, as it " + purpose));
  }

  /** What is stored for the JSON of the class. */
  byte[] stored() {
    Options join = Options.NONE.with("name", relation.name());
    Fragment value =
        relation.isChild()
            ? join.with("parent", required(relation.parentId(), "is the id of the parent"))
            : Fragment.of(relation.name());
    Members own = without(members, relation.field().name());
    Members kept = relation.hidesParentId() ? without(own, relation.parentId()) : own;
    return Json.bytes(
        out -> {
          out.begin();
          kept.members().forEach(member -> out.put(member.name(), member.value()));
          out.put(relation.field().name(), value).end();
        },
        null);
  }

  /** The JSON of the class for what is stored. */
  JsonIn asClass() {
    Members own = without(members, relation.field().name());
    Optional<String> parent = parentId();
    return relation.isChild() && parent.isPresent() && text(own.get(relation.parentId())).isEmpty()
        ? own.with(relation.parentId(), new Scalar(JsonToken.VALUE_STRING, parent.get())).reader()
        : own.reader();
  }

  private Optional<Stored> join() {
    return Stored.flat(members.at(relation.field().name())).stream().findFirst();
  }

  private static Members without(Members object, String name) {
    List<Member> kept =
        object.members().stream().filter(member -> !member.name().equals(name)).toList();
    return new Members(kept);
  }

  private static Optional<String> text(@Nullable Stored value) {
    return value instanceof Scalar scalar && !scalar.isNull() && !scalar.text().isEmpty()
        ? Optional.of(scalar.text())
        : Optional.empty();
  }
}
