package dev.searchwright.processor.read.join;

import com.palantir.javapoet.ClassName;
import dev.searchwright.annotation.Join;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.model.Shape;
import java.util.List;
import java.util.Optional;

/**
 * Checks one class of a family. A difference between two classes is reported by the later one.
 *
 * @param family each class before its children
 */
record JoinChecks(Joined own, List<Joined> family, Report report) {
  void run() {
    Optional<Joined> parent =
        family.stream().filter(each -> own.parent().equals(Optional.of(each.type()))).findFirst();
    parent.ifPresentOrElse(this::child, this::top);
    routing(parent);
    check(!own.name().isBlank(), "name", "its name is blank");
    String field = family.get(0).join().text("field");
    for (FieldPath path : own.document().paths()) {
      if (path.field().kind().hasPath() && (path.jsonPath() + ".").startsWith(field + ".")) {
        refuse(
            path.field().site(),
            path.field().site()
                + " is stored at \""
                + field
                + "\", which is the join field. Remove the property, or choose another field in the @Join of "
                + family.get(0));
        break;
      }
    }
    for (Joined other : family.subList(0, family.indexOf(own))) {
      check(
          !other.name().equals(own.name()),
          "name",
          other + " is also named \"" + own.name() + "\". Choose another with name = ...");
      sameIndex(other);
      SharedFields.check(other, own, report);
    }
  }

  private void top() {
    check(!own.children().isEmpty(), "children", "its @Join needs children or a parent");
    for (String member : List.of("parentId", "parentIdInSource")) {
      check(!own.join().has(member), member, member + " is only for a class with a parent");
    }
    check(
        own.join().text("field").matches("[^_\\s.#*,][^\\s.#*,]*"),
        "field",
        "the name of the join field must not be empty, start with _ or have a space or any of . # * ,");
  }

  private void child(Joined parent) {
    check(!own.join().has("field"), "field", "only " + family.get(0) + " names the join field");
    if (own.join().text("parentId").isEmpty()) {
      refuse(
          own.join().site(),
          "name the property that holds the id of its " + parent + " with parentId = \"...\"");
      return;
    }
    key("parentId")
        .ifPresent(
            id -> {
              check(
                  id.idSite() == null,
                  "parentId",
                  id.site() + " is its own @Id, and it would replace a parent of the same id");
              check(
                  Joined.valueType(id).equals(parent.idType())
                      || Joined.valueType(id).equals(ClassName.get(String.class)),
                  "parentId",
                  id.site()
                      + " must be a String or have the type of the id of "
                      + parent
                      + ", "
                      + parent.idType());
              check(
                  own.join().flag("parentIdInSource") || isPlain(id),
                  "parentIdInSource",
                  id.site()
                      + " is not stored, so it can have no mapping or codec. Remove its annotations, or make it a String");
            });
  }

  private boolean isPlain(Field id) {
    boolean isAutoMapped = id.kind() == Kind.TEXT && id.children().size() == 1;
    return id.shape().value().codec() == null
        && id.shape().value().owners().isEmpty()
        && id.shape().parameters().isEmpty()
        && id.shape().references().isEmpty()
        && (isAutoMapped || (!id.kind().isText() && id.children().isEmpty()));
  }

  private void routing(Optional<Joined> parent) {
    String routing = own.join().text("routing");
    Joined top = family.get(0);
    boolean isFamilyRouted = !top.join().text("routing").isEmpty();
    if (parent.isPresent()) {
      boolean followsParentId = !isFamilyRouted && parent.get().equals(top);
      check(
          followsParentId == routing.isEmpty(),
          "routing",
          followsParentId
              ? "it has to be routed by the id of its "
                  + top
                  + ". Remove routing, or give "
                  + top
                  + " one too"
              : "it has to lie on the shard of its "
                  + top
                  + ". Name the property that holds that one's "
                  + (isFamilyRouted ? "routing" : "id")
                  + " with routing = \"...\", or use routing = Join.GIVEN and pass it with each write");
    }
    if (!routing.isEmpty() && !routing.equals(Join.GIVEN)) {
      key("routing")
          .ifPresent(
              key -> {
                check(
                    key.kind() != Kind.ID && own.stored().contains(key),
                    "routing",
                    key.site() + " is not stored, so it cannot be the routing");
                check(
                    parent.isEmpty()
                        || isFamilyRouted
                        || (key.idSite() == null
                            && !own.property("parentId").equals(Optional.of(key))),
                    "routing",
                    key.site() + " is not the id of its " + top + ", which picks the shard");
              });
    }
  }

  /** The property that a member names, if it is there and its JSON can serve as an id. */
  private Optional<Field> key(String member) {
    Optional<Field> found = own.property(member);
    if (found.isEmpty()) {
      report.add(
          Problem.UNKNOWN_PROPERTY,
          own.join().site(member),
          own.join().text(member),
          own,
          " Name one of " + own.document().fields().stream().map(Field::javaName).toList());
    }
    return found.filter(
        field ->
            check(
                !field.shape().value().isMany()
                    && field.aliasOf() == null
                    && (field.kind().isText()
                        || switch (field.kind()) {
                          case KEYWORD, ID, BYTE, SHORT, INT, LONG -> true;
                          default -> false;
                        }),
                member,
                field.site() + " must be one string, enum, UUID or whole number"));
  }

  private void sameIndex(Joined other) {
    DocumentModel mine = own.document();
    DocumentModel theirs = other.document();
    alike(mine.index().equals(theirs.index()), "index", other);
    alike(mine.dynamic().equals(theirs.dynamic()), "dynamic", other);
    alike(
        mine.settings().isEmpty()
            || theirs.settings().isEmpty()
            || mine.settings().equals(theirs.settings()),
        "settings",
        other);
    for (Shape.Parameter parameter : mine.parameters()) {
      alike(
          theirs.parameters().stream()
              .allMatch(each -> each.equals(parameter) || !each.name().equals(parameter.name())),
          "parameter " + parameter.name(),
          other);
    }
  }

  private void alike(boolean holds, String member, Joined other) {
    if (!holds) {
      refuse(
          own.document().indexSite(),
          "it shares one index with " + other + ". Give both the same " + member + " in @Document");
    }
  }

  private boolean check(boolean holds, String member, String why) {
    if (!holds) {
      refuse(own.join().site(member), why);
    }
    return holds;
  }

  private void refuse(Site site, String why) {
    report.add(Problem.BAD_JOIN, site, own, why);
  }
}
