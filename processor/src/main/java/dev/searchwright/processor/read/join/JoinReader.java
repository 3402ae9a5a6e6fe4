package dev.searchwright.processor.read.join;

import dev.searchwright.annotation.Join;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.JoinModel;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads a document together with the parents and children that share its index. */
public final class JoinReader {
  private final ProcessingEnvironment environment;
  private final Report report;
  private final TypeElement owner;
  private final Map<TypeElement, Joined> known = new HashMap<>();

  public JoinReader(ProcessingEnvironment environment, Report report, TypeElement owner) {
    this.environment = environment;
    this.report = report;
    this.owner = owner;
  }

  /** Reports a {@code @Join} on what is no document. */
  public static void reportStray(TypeElement type, Report report) {
    Annotated.ours(type, "Join")
        .filter(join -> !mayBeJoined(type))
        .ifPresent(
            join ->
                report.add(
                    Problem.BAD_JOIN, join.site(), type.getSimpleName(), "it needs @Document"));
  }

  private static boolean mayBeJoined(TypeElement type) {
    return DocumentReader.isDocument(type) && Annotated.ours(type, "Pivot").isEmpty();
  }

  /** The document with its place in its family, if it has one; null after a reported problem. */
  public @Nullable DocumentModel read(@Nullable DocumentModel document) {
    Annotated join = Annotated.ours(owner, "Join").orElse(null);
    if (document == null || join == null || report.hasErrors()) {
      return document;
    }
    Joined own = new Joined(owner, join, document);
    known.put(owner, own);
    List<Joined> family = new ArrayList<>();
    Joined top = top(own);
    if (top == null || !collect(top, family)) {
      return null;
    }
    JavaTypes types = new JavaTypes(environment.getElementUtils(), environment.getTypeUtils());
    for (Joined member : family) {
      if (!types.isVisible(member.type(), document.type().packageName())) {
        report.add(
            Problem.INACCESSIBLE_TYPE,
            join.site(),
            member.type().getQualifiedName(),
            document.type().packageName());
      }
    }
    new JoinChecks(own, family, report).run();
    return report.hasErrors() ? null : document.joined(model(own, family), own.stored());
  }

  private @Nullable Joined top(Joined own) {
    Set<Joined> seen = new HashSet<>();
    Joined at = own;
    while (at.parent().isPresent()) {
      if (!seen.add(at)) {
        return refuse(at + " is its own ancestor. The engines cannot join a class to itself");
      }
      Joined parent = member(at.parent().get());
      if (parent == null) {
        return null;
      }
      if (!parent.children().contains(at.type())) {
        return refuse("add " + at + ".class to the children in the @Join of " + parent);
      }
      at = parent;
    }
    return at;
  }

  /** Adds a class and all below it, and returns whether each names the one above. */
  private boolean collect(Joined parent, List<Joined> family) {
    family.add(parent);
    for (TypeElement type : parent.children()) {
      Joined child = member(type);
      if (child != null && !child.parent().equals(Optional.of(parent.type()))) {
        child =
            refuse(
                parent
                    + " has "
                    + child
                    + " among its children, so that needs @Join(parent = "
                    + parent
                    + ".class). A class has one parent at most");
      }
      if (child == null || !collect(child, family)) {
        return false;
      }
    }
    return true;
  }

  /** Another class's own problems are reported when it is processed, so they are only counted. */
  private @Nullable Joined member(TypeElement type) {
    if (known.containsKey(type)) {
      return known.get(type);
    }
    Annotated join = Annotated.ours(type, "Join").orElse(null);
    if (join == null || !mayBeJoined(type)) {
      return refuse(type.getSimpleName() + " needs @Document, and a @Join that names its side");
    }
    Report theirs = new Report();
    DocumentModel document = new DocumentReader(environment, theirs).read(type);
    if (document == null || theirs.hasErrors()) {
      return refuse(type.getSimpleName() + " has errors. Fix those first");
    }
    Joined member = new Joined(type, join, document);
    known.put(type, member);
    return member;
  }

  private @Nullable Joined refuse(String why) {
    report.add(
        Problem.BAD_JOIN,
        Annotated.ours(owner, "Join").orElseThrow().site(),
        owner.getSimpleName(),
        why);
    return null;
  }

  private JoinModel model(Joined own, List<Joined> family) {
    return new JoinModel(
        family.get(0).join().text("field"),
        own.name(),
        !own.children().isEmpty(),
        own.parent()
            .map(known::get)
            .map(
                parent ->
                    new JoinModel.Parent(
                        parent.document().type(),
                        parent.name(),
                        parent.idType(),
                        own.property("parentId").orElseThrow().jsonName()))
            .orElse(null),
        own.join().text("routing").equals(Join.GIVEN)
            ? Join.GIVEN
            : own.property("routing").map(Field::jsonName).orElse(""),
        family.stream()
            .map(Joined::document)
            .map(each -> new JoinModel.Member(each.generated("Fields"), each.constant()))
            .toList());
  }
}
