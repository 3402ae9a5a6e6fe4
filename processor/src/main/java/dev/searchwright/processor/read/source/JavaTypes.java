package dev.searchwright.processor.read.source;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.searchwright.processor.diagnostic.Site;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Questions about Java types, answered alike on every compiler. */
public record JavaTypes(Elements elements, Types types) {

  /** The qualified name of a class, or of a primitive's box; empty for any other type. */
  public static String name(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return ((ClassName) TypeName.get(type).withoutAnnotations().box()).canonicalName();
    }
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
        ? element.getQualifiedName().toString()
        : "";
  }

  public static TypeElement element(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  public static void requireResolved(TypeMirror type, Site site) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new MissingTypeException("The type " + type, site);
    }
  }

  /**
   * The type and its supertypes, with their arguments: classes from the nearest, then interfaces.
   */
  public List<DeclaredType> hierarchy(DeclaredType type) {
    Map<String, DeclaredType> found = new LinkedHashMap<>();
    Deque<DeclaredType> pending = new ArrayDeque<>(List.of(withoutWildcards(type)));
    while (!pending.isEmpty()) {
      DeclaredType next = pending.removeFirst();
      if (name(next).equals("java.lang.Object") || found.putIfAbsent(name(next), next) != null) {
        continue;
      }
      TypeElement element = element(next);
      requireResolved(element.getSuperclass(), Site.of(element));
      element.getInterfaces().forEach(parent -> requireResolved(parent, Site.of(element)));
      for (TypeMirror parent : types.directSupertypes(next)) {
        if (element(parent).getKind().isInterface()) {
          pending.addLast((DeclaredType) parent);
        } else {
          pending.addFirst((DeclaredType) parent);
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Each wildcard replaced by its own bound, or else by that of its type parameter. */
  private DeclaredType withoutWildcards(DeclaredType type) {
    if (type.getTypeArguments().stream()
        .noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD)) {
      return type;
    }
    TypeMirror[] arguments = new TypeMirror[type.getTypeArguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      TypeMirror known = argument(type, i);
      arguments[i] =
          name(known).equals("java.lang.Object")
              ? bound(element(type).getTypeParameters().get(i).asType())
              : known;
    }
    return types.getDeclaredType(element(type), arguments);
  }

  /** The class annotations as Jackson sees them, which is with those of all supertypes. */
  public List<Annotated> classAnnotations(DeclaredType type) {
    // The JDK's classes have none of Jackson's, and most properties are of these.
    if (name(type).startsWith("java.")) {
      return List.of();
    }
    return Annotated.on(hierarchy(type).stream().map(JavaTypes::element).toList());
  }

  /** The type seen as one of its supertypes, such as {@code Collection<String>}. */
  public Optional<DeclaredType> asSuper(TypeMirror type, String supertype) {
    return type.getKind() == TypeKind.DECLARED
        ? hierarchy((DeclaredType) type).stream()
            .filter(parent -> name(parent).equals(supertype))
            .findFirst()
        : Optional.empty();
  }

  /** A type argument's upper bound; {@code Object} for a raw type. */
  public TypeMirror argument(DeclaredType type, int index) {
    return type.getTypeArguments().isEmpty() ? object() : bound(type.getTypeArguments().get(index));
  }

  /** What is known of a wildcard or type variable; any other type as it is. */
  public TypeMirror bound(TypeMirror type) {
    return switch (type.getKind()) {
      case WILDCARD ->
          ((WildcardType) type).getExtendsBound() == null
              ? object()
              : bound(((WildcardType) type).getExtendsBound());
      case TYPEVAR -> types.erasure(type);
      default -> type;
    };
  }

  private TypeMirror object() {
    return elements.getTypeElement("java.lang.Object").asType();
  }

  /**
   * The type as generated code spells it: boxed, never raw, with no type variable or annotation.
   */
  public TypeName typeName(TypeMirror type, Consumer<TypeElement> named, Site site) {
    requireResolved(type, site);
    if (type.getKind().isPrimitive()) {
      return TypeName.get(type).withoutAnnotations().box();
    }
    if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror component = bound(((ArrayType) type).getComponentType());
      TypeName name = typeName(component, named, site);
      return ArrayTypeName.of(component.getKind().isPrimitive() ? name.unbox() : name);
    }
    DeclaredType declared = (DeclaredType) type;
    TypeElement element = element(declared);
    named.accept(element);
    TypeName[] arguments = new TypeName[element.getTypeParameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      TypeMirror argument =
          declared.getTypeArguments().isEmpty() ? null : declared.getTypeArguments().get(i);
      boolean known =
          argument != null
              && argument.getKind() != TypeKind.WILDCARD
              && argument.getKind() != TypeKind.TYPEVAR;
      arguments[i] =
          argument != null && known
              ? typeName(argument, named, site)
              : WildcardTypeName.subtypeOf(Object.class);
    }
    return arguments.length == 0
        ? ClassName.get(element)
        : ParameterizedTypeName.get(ClassName.get(element), arguments);
  }

  /** Whether code in a package can name the class. */
  public boolean isVisible(Element type, String fromPackage) {
    boolean samePackage = elements.getPackageOf(type).getQualifiedName().contentEquals(fromPackage);
    for (Element outer = type;
        outer != null && outer.getKind() != ElementKind.PACKAGE;
        outer = outer.getEnclosingElement()) {
      if (outer.getModifiers().contains(Modifier.PRIVATE)
          || !(samePackage || outer.getModifiers().contains(Modifier.PUBLIC))) {
        return false;
      }
    }
    return true;
  }
}
