package dev.searchwright.processor.write;

import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** How one file spells the classes that it names: by simple name, unless that means another. */
final class Imports {
  private final ClassName own;
  private final Map<String, String> spellings = new HashMap<>();
  private final SortedSet<String> imported = new TreeSet<>();

  /**
   * Settles the names in a file's code.
   *
   * @param own the file's class
   * @param isInOwnPackage whether its package has a class of a name, which would hide one in {@code
   *     java.lang} that is not imported
   */
  Imports(ClassName own, List<Code> code, Predicate<String> isInOwnPackage) {
    this.own = own;
    Map<String, ClassName> named = new LinkedHashMap<>();
    Set<String> declared = new HashSet<>();
    for (Code piece : code) {
      for (Code.Part part : piece.parts()) {
        if (part instanceof Code.Reference reference) {
          named.putIfAbsent(reference.type().canonicalName(), reference.type());
        } else if (part instanceof Code.Variable variable) {
          declared.add(variable.name());
        }
      }
    }
    // A class of the unnamed package has no other name, so the own package chooses first.
    Map<String, String> packages = new HashMap<>(Map.of(own.simpleName(), own.packageName()));
    for (ClassName type : named.values()) {
      if (isMember(type)) {
        declared.add(type.simpleName());
      } else if (type.packageName().equals(own.packageName())) {
        packages.put(type.topLevelClassName().simpleName(), type.packageName());
      }
    }
    for (ClassName type : named.values()) {
      ClassName top = type.topLevelClassName();
      String home = type.packageName();
      boolean isShort =
          !declared.contains(top.simpleName())
              && packages.computeIfAbsent(top.simpleName(), name -> home).equals(home);
      spellings.put(
          type.canonicalName(),
          isShort ? String.join(".", type.simpleNames()) : type.canonicalName());
      if (isShort
          && !home.equals(own.packageName())
          && (!home.equals("java.lang") || isInOwnPackage.test(top.simpleName()))) {
        imported.add(top.canonicalName());
      }
    }
  }

  private boolean isMember(ClassName type) {
    ClassName outer = type.enclosingClassName();
    return outer != null && outer.canonicalName().equals(own.canonicalName());
  }

  /** The full names of the classes to import, in order. */
  SortedSet<String> imported() {
    return imported;
  }

  /** A class's name inside the file's class, or in another class of the file. */
  String spell(ClassName type, boolean isInsideOwn) {
    return isInsideOwn && isMember(type)
        ? type.simpleName()
        : Objects.requireNonNull(spellings.get(type.canonicalName()));
  }
}
