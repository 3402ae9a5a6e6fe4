package dev.searchwright.it.compat;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AnnotationDefaultAttribute;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Descriptor;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.annotation.ArrayMemberValue;
import javassist.bytecode.annotation.MemberValue;

/**
 * A class as a program sees it. A supertype that is internal or not public is replaced by its own
 * supertypes and its public members. So renaming it is no change, and losing one of those is.
 */
final class ApiClass {
  private static final Set<String> OF_OBJECT =
      Set.of("equals(Ljava/lang/Object;)", "hashCode()", "toString()");
  private static final Set<String> KEPT_ATTRIBUTES = Set.of("Signature", "Exceptions");

  private final CtClass type;
  private final ClassFile view;
  private final Set<CtClass> hidden = new LinkedHashSet<>();
  private final Set<String> members = new HashSet<>(OF_OBJECT);

  private ApiClass(CtClass type) throws NotFoundException {
    this.type = type;
    CtClass superclass = type.getSuperclass();
    while (!isVisible(superclass)) {
      superclass = superclass.getSuperclass();
    }
    this.view = new ClassFile(type.isInterface(), type.getName(), superclass.getName());
  }

  static ClassFile of(CtClass type) throws NotFoundException {
    return new ApiClass(type).write();
  }

  static boolean isVisible(CtClass type) throws NotFoundException {
    CtClass outer = type.getDeclaringClass();
    return !type.getName().contains(".internal.")
        && (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && (outer == null || isVisible(outer));
  }

  private ClassFile write() throws NotFoundException {
    view.setAccessFlags(type.getClassFile2().getAccessFlags());
    kept(type.getClassFile2().getAttributes()).forEach(view::addAttribute);
    Set<String> interfaces = new TreeSet<>();
    collectSupertypes(type, interfaces);
    view.setInterfaces(interfaces.toArray(String[]::new));
    for (CtMember member : declared(type)) {
      if (Modifier.isPublic(member.getModifiers())
          || (Modifier.isProtected(member.getModifiers()) && !servesTheRuntime(member))) {
        add(member);
      }
    }
    for (CtClass supertype : hidden) {
      for (CtMember member : declared(supertype)) {
        if (Modifier.isPublic(member.getModifiers())
            && !member.getName().equals(supertype.getSimpleName())
            && !showsHiddenType(member)) {
          add(member);
        }
      }
    }
    if (type.isAnnotation()) {
      addMetaAnnotations();
    }
    return view;
  }

  private void collectSupertypes(CtClass of, Set<String> interfaces) throws NotFoundException {
    for (CtClass supertype : supertypes(of)) {
      if (!isVisible(supertype)) {
        hidden.add(supertype);
        collectSupertypes(supertype, interfaces);
      } else if (supertype.isInterface()) {
        interfaces.add(supertype.getName());
      }
    }
  }

  /** Other protected members are for generated code. */
  private boolean servesTheRuntime(CtMember member) throws NotFoundException {
    return showsHiddenType(member) || isDeclaredInHidden(type, key(member));
  }

  private static boolean isDeclaredInHidden(CtClass of, String key) throws NotFoundException {
    for (CtClass supertype : supertypes(of)) {
      if ((!isVisible(supertype)
              && declared(supertype).stream().map(ApiClass::key).anyMatch(key::equals))
          || isDeclaredInHidden(supertype, key)) {
        return true;
      }
    }
    return false;
  }

  private boolean showsHiddenType(CtMember member) throws NotFoundException {
    for (String name :
        Pattern.compile("L([^;]+);")
            .matcher(member.getSignature())
            .results()
            .map(found -> Descriptor.toJavaName(found.group(1)))
            .toList()) {
      if (!isVisible(type.getClassPool().get(name))) {
        return true;
      }
    }
    return false;
  }

  private void add(CtMember member) {
    if ((member.getModifiers() & AccessFlag.SYNTHETIC) != 0 || !members.add(key(member))) {
      return;
    }
    if (!(member instanceof CtBehavior behavior)) {
      kept(((CtField) member).getFieldInfo2().getAttributes())
          .forEach(
              addField(member.getName(), member.getSignature(), member.getModifiers())
                  ::addAttribute);
      return;
    }
    MethodInfo original = behavior.getMethodInfo2();
    MethodInfo method =
        new MethodInfo(view.getConstPool(), original.getName(), original.getDescriptor());
    method.setAccessFlags(original.getAccessFlags());
    kept(original.getAttributes()).forEach(method::addAttribute);
    if (original.getAttribute(AnnotationDefaultAttribute.tag)
        instanceof AnnotationDefaultAttribute given) {
      // Like a default method, such an element can be added, but cannot lose its default.
      method.setAccessFlags(AccessFlag.PUBLIC);
      addFact(original.getName() + " defaults to " + given.getDefaultValue());
    }
    view.addMethod2(method);
  }

  private void addMetaAnnotations() {
    if (type.getClassFile2().getAttribute(AnnotationsAttribute.visibleTag)
        instanceof AnnotationsAttribute all) {
      for (var annotation : all.getAnnotations()) {
        MemberValue value = annotation.getMemberValue("value");
        for (MemberValue each :
            value instanceof ArrayMemberValue array
                ? array.getValue()
                : new MemberValue[] {value}) {
          String fact = "@" + annotation.getTypeName() + " " + each;
          addFact(fact);
          if (fact.endsWith("RetentionPolicy.RUNTIME")) {
            // What is kept at run time is in the class file too.
            addFact(fact.replace("RUNTIME", "CLASS"));
          }
        }
      }
    }
  }

  /** What japicmp does not compare becomes a constant, whose loss it does report. */
  private void addFact(String fact) {
    addField(fact, "Z", AccessFlag.PUBLIC | AccessFlag.STATIC | AccessFlag.FINAL);
  }

  private FieldInfo addField(String name, String descriptor, int flags) {
    FieldInfo field = new FieldInfo(view.getConstPool(), name, descriptor);
    field.setAccessFlags(flags);
    view.addField2(field);
    return field;
  }

  private Stream<AttributeInfo> kept(List<AttributeInfo> attributes) {
    return attributes.stream()
        .filter(attribute -> KEPT_ATTRIBUTES.contains(attribute.getName()))
        .map(attribute -> attribute.copy(view.getConstPool(), null));
  }

  private static List<CtClass> supertypes(CtClass of) throws NotFoundException {
    return Stream.concat(Stream.ofNullable(of.getSuperclass()), Stream.of(of.getInterfaces()))
        .toList();
  }

  private static List<CtMember> declared(CtClass of) {
    return Stream.<CtMember>concat(
            Stream.of(of.getDeclaredFields()), Stream.of(of.getDeclaredBehaviors()))
        .toList();
  }

  /** The name and the parameters. */
  private static String key(CtMember member) {
    return member.getName()
        + member.getSignature().substring(0, member.getSignature().indexOf(')') + 1);
  }
}
