package dev.searchwright.processor.read.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of one document share.
 *
 * @param packageName where its classes are generated
 * @param naming the mapper-wide strategy
 */
public record Reading(
    JavaTypes types, Report report, String packageName, NamingStrategy naming, boolean autoMapped) {

  /** A type for generated code to name, reported if it cannot. */
  public TypeName nameOf(TypeMirror type, Site site) {
    return types.typeName(type, element -> requireVisible(element, site), site);
  }

  public ClassName nameOf(TypeElement type, Site site) {
    requireVisible(type, site);
    return ClassName.get(type);
  }

  private void requireVisible(TypeElement type, Site site) {
    if (!types.isVisible(type, packageName)) {
      report.add(Problem.INACCESSIBLE_TYPE, site, type.getQualifiedName(), packageName);
    }
  }

  public void report(Problem problem, Site site, @Nullable Object... arguments) {
    report.add(problem, site, arguments);
  }

  /** Reports a member of an annotation unless a rule holds; returns whether it does. */
  public boolean check(boolean holds, Annotated annotation, String member, String complaint) {
    if (!holds) {
      report.add(
          Problem.BAD_SETTING,
          annotation.site(member),
          "@" + annotation.simpleName() + "(" + member + ")",
          annotation.site(),
          complaint);
    }
    return holds;
  }

  /** Reports a Jackson annotation whose effect cannot be followed. */
  public void unsupported(Annotated annotation, String fix) {
    report.add(
        Problem.UNSUPPORTED_JACKSON,
        annotation.site(),
        "@" + annotation.simpleName(),
        annotation.site(),
        fix);
  }
}
