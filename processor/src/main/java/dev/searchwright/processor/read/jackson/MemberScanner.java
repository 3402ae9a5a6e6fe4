package dev.searchwright.processor.read.jackson;

import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Lists the instance fields and accessors of a type, inherited ones too. */
final class MemberScanner {
  private final JavaTypes types;
  private final Map<String, Member> found = new TreeMap<>();

  private MemberScanner(JavaTypes types) {
    this.types = types;
  }

  /** In name order, as compilers list the members of class files differently. */
  static List<Member> of(DeclaredType type, JavaTypes types) {
    MemberScanner members = new MemberScanner(types);
    for (DeclaredType declaring : types.hierarchy(type)) {
      TypeElement element = JavaTypes.element(declaring);
      if (!element.getQualifiedName().toString().startsWith("java.lang.")) {
        ElementFilter.methodsIn(element.getEnclosedElements())
            .forEach(method -> members.addMethod(declaring, method));
        boolean usesLombok = Lombok.isUsedBy(element);
        boolean awaitsLombok = usesLombok && Lombok.isPending(element);
        boolean isKotlin = Kotlin.binds(types, element);
        for (VariableElement field : ElementFilter.fieldsIn(element.getEnclosedElements())) {
          if (!field.getModifiers().contains(Modifier.STATIC)) {
            Member member = members.addField(declaring, field, isKotlin);
            if (awaitsLombok) {
              Lombok.getter(member).ifPresent(members::add);
            } else if (isKotlin) {
              Kotlin.hiddenGetter(member).ifPresent(members::add);
            } else if (usesLombok) {
              Lombok.getterLostToConfig(member, members.found.values()).ifPresent(members::add);
            }
          }
        }
      }
    }
    return List.copyOf(members.found.values());
  }

  /** The annotations of creator parameters by JSON name, which Jackson adds to that property's. */
  static Map<String, List<Annotated>> onCreatorParameters(TypeElement type) {
    Map<String, List<Annotated>> byName = new TreeMap<>();
    Stream.concat(
            ElementFilter.constructorsIn(type.getEnclosedElements()).stream(),
            ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getModifiers().contains(Modifier.STATIC)))
        .flatMap(creator -> creator.getParameters().stream())
        .map(parameter -> Annotated.on(List.of(parameter)))
        .forEach(
            annotations ->
                Annotated.find(annotations, Annotated.JACKSON + "JsonProperty")
                    .ifPresent(
                        name ->
                            byName
                                .computeIfAbsent(name.text("value"), key -> new ArrayList<>())
                                .addAll(annotations)));
    return byName;
  }

  private void addMethod(DeclaredType declaring, ExecutableElement method) {
    boolean isGetter =
        method.getParameters().isEmpty() && method.getReturnType().getKind() != TypeKind.VOID;
    if (method.getModifiers().contains(Modifier.STATIC)
        || !(isGetter || method.getParameters().size() == 1)) {
      return;
    }
    ExecutableType signature = (ExecutableType) typeIn(declaring, method);
    Member.Role role = isGetter ? Member.Role.GETTER : Member.Role.SETTER;
    TypeMirror type = isGetter ? signature.getReturnType() : signature.getParameterTypes().get(0);
    add(
        new Member(
            role,
            method.getSimpleName().toString(),
            types.bound(type),
            method.getModifiers(),
            method,
            Annotated.on(List.of(method))));
  }

  private Member addField(DeclaredType declaring, VariableElement field, boolean isKotlin) {
    List<Annotated> annotations = Annotated.on(List.of(field));
    if (isKotlin) {
      annotations.addAll(Kotlin.onParameter(declaring.asElement(), field));
    }
    String name = field.getSimpleName().toString();
    Member member =
        new Member(
            Member.Role.FIELD,
            name,
            types.bound(typeIn(declaring, field)),
            field.getModifiers(),
            field,
            annotations);
    found.putIfAbsent(Member.Role.FIELD + name, member);
    return member;
  }

  private TypeMirror typeIn(DeclaredType declaring, Element member) {
    return declaring.getTypeArguments().isEmpty()
        ? member.asType()
        : types.types().asMemberOf(declaring, member);
  }

  private void add(Member method) {
    found.merge(method.role() + method.name(), method, MemberScanner::overriding);
  }

  /**
   * The nearest declaration stands, and takes on the annotations of those that it overrides. In a
   * generated class, it is the user's declaration that messages point at.
   */
  private static Member overriding(Member near, Member far) {
    boolean isCopy = Implementations.isGenerated(near.element().getEnclosingElement());
    return new Member(
        near.role(),
        near.name(),
        isCopy ? far.type() : near.type(),
        near.modifiers(),
        isCopy ? far.element() : near.element(),
        Stream.concat(
                near.annotations().stream().filter(annotation -> !(isCopy && annotation.isOurs())),
                far.annotations().stream())
            .toList());
  }
}
