package dev.searchwright;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The order of the packages, and what their public API may show. */
class ArchitectureTest {
  private static final Path CLASSES = Path.of("target/classes");
  private static final JavaClasses RUNTIME = new ClassFileImporter().importPath(CLASSES);

  /** Each may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".internal",
              ".value",
              ".internal.codec",
              ".internal.schema",
              ".internal.binding",
              ".query",
              ".hit",
              ".internal.hits",
              ".aggregation",
              ".suggest",
              ".internal.search",
              ".search",
              ".field",
              ".internal.http",
              ".client",
              ".pivot")
          .map("dev.searchwright"::concat)
          .toList();

  @Test
  void packagesDependOneWayOnly() {
    assertThat(RUNTIME).isNotEmpty().map(JavaClass::getPackageName).isSubsetOf(ORDER);
    assertThat(RUNTIME.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(
            use ->
                ORDER.indexOf(use.getTargetClass().getPackageName())
                    > ORDER.indexOf(use.getOriginClass().getPackageName()))
        .isEmpty();
    slices().matching("dev.(**)").should().beFreeOfCycles().check(RUNTIME);
  }

  @Test
  void theModuleExportsEverythingButItsInternals() {
    ModuleDescriptor module =
        ModuleFinder.of(CLASSES).find("dev.searchwright").orElseThrow().descriptor();

    assertThat(module.exports())
        .map(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(name -> !isInternal(name)).toList());
  }

  @Test
  void onlyTheDocumentMapperShowsJackson() {
    assertThat(publicUses(name -> name.startsWith("com.fasterxml")))
        .map(method -> method.getOwner().getSimpleName())
        .containsOnly("DocumentMapper");
  }

  @Test
  void noPublicMethodShowsAnInternalType() {
    assertThat(publicUses(ArchitectureTest::isInternal)).isEmpty();
  }

  private static List<JavaCodeUnit> publicUses(Predicate<String> packageName) {
    return RUNTIME.stream()
        .filter(
            type ->
                type.getModifiers().contains(JavaModifier.PUBLIC)
                    && !isInternal(type.getPackageName()))
        .<JavaCodeUnit>flatMap(
            type -> Stream.concat(type.getCodeUnits().stream(), type.getAllMethods().stream()))
        .filter(
            method ->
                method.getModifiers().contains(JavaModifier.PUBLIC)
                    && !method.getModifiers().contains(JavaModifier.SYNTHETIC))
        .filter(
            method ->
                method.getAllInvolvedRawTypes().stream()
                    .map(JavaClass::getPackageName)
                    .anyMatch(packageName))
        .toList();
  }

  private static boolean isInternal(String packageName) {
    return packageName.startsWith("dev.searchwright.internal");
  }
}
