package dev.searchwright;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.searchwright.client.SearchClient;
import dev.searchwright.pivot.PivotRunner;
import dev.searchwright.search.Search;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of the packages, and what their public API may show. */
class ArchitectureTest {
  private static final JavaClasses RUNTIME =
      classesBeside(Search.class, SearchClient.class, PivotRunner.class);

  /** The core's packages. Each may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".internal.base",
              ".internal.json",
              ".internal",
              ".value",
              ".internal.codec",
              ".internal.schema",
              ".internal.spring",
              ".internal.binding",
              ".internal.tree",
              ".internal.rules",
              ".internal.dialect",
              ".query",
              ".hit",
              ".internal.reply",
              ".aggregation",
              ".suggest",
              ".internal.search",
              ".search",
              ".field")
          .map("dev.searchwright"::concat)
          .toList();

  @Test
  void theCoresPackagesKeepTheirOrder() {
    JavaClasses core = classesBeside(Search.class);

    assertThat(core).isNotEmpty().map(JavaClass::getPackageName).isSubsetOf(ORDER);
    assertThat(core.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(
            use ->
                ORDER.indexOf(use.getTargetClass().getPackageName())
                    > ORDER.indexOf(use.getOriginClass().getPackageName()))
        .isEmpty();
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(RUNTIME);
  }

  @ParameterizedTest
  @ValueSource(classes = {Search.class, SearchClient.class, PivotRunner.class})
  void eachModuleExportsEverythingButItsInternals(Class<?> member) {
    ModuleDescriptor module = moduleOf(member);

    assertThat(module.exports())
        .filteredOn(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(name -> !isInternal(name)).toList());
  }

  @Test
  void theCoreHasNoHttp() {
    assertThat(moduleOf(Search.class).requires())
        .map(ModuleDescriptor.Requires::name)
        .contains("java.base")
        .doesNotContain("java.net.http");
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

  private static JavaClasses classesBeside(Class<?>... members) {
    return new ClassFileImporter()
        .importLocations(
            Stream.of(members)
                .map(ArchitectureTest::output)
                .map(
                    path ->
                        Files.isDirectory(path)
                            ? Location.of(path)
                            : Location.of(URI.create("jar:" + path.toUri() + "!/")))
                .toList());
  }

  private static ModuleDescriptor moduleOf(Class<?> member) {
    return ModuleFinder.of(output(member)).findAll().iterator().next().descriptor();
  }

  /** The jar or folder that holds a class. */
  private static Path output(Class<?> member) {
    return Path.of(
        URI.create(member.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static boolean isInternal(String packageName) {
    return packageName.startsWith("dev.searchwright.internal");
  }
}
