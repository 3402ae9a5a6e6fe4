package dev.searchwright.processor;

import dev.searchwright.annotation.Aggregate;
import dev.searchwright.annotation.Calculated;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.GroupBy;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Latest;
import dev.searchwright.annotation.Pivot;
import dev.searchwright.annotation.Rollup;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.diagnostic.Suppressions;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.read.Documents;
import dev.searchwright.processor.read.join.JoinReader;
import dev.searchwright.processor.read.source.MissingTypeException;
import dev.searchwright.processor.read.spring.SpringData;
import dev.searchwright.processor.read.summary.LatestReader;
import dev.searchwright.processor.read.summary.PivotReader;
import dev.searchwright.processor.read.summary.RollupReader;
import dev.searchwright.processor.validate.DocumentValidator;
import dev.searchwright.processor.validate.LatestValidator;
import dev.searchwright.processor.validate.PercolatorValidator;
import dev.searchwright.processor.validate.PivotValidator;
import dev.searchwright.processor.validate.RollupValidator;
import dev.searchwright.processor.write.DocumentWriter;
import dev.searchwright.processor.write.PivotWriter;
import dev.searchwright.processor.write.RollupWriter;
import dev.searchwright.processor.write.SourceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Takes one annotated class through the stages. A class with an error gets no files. */
final class Pipeline {
  private static final List<Class<? extends Annotation>> KINDS =
      List.of(Document.class, Pivot.class, Rollup.class, Latest.class);

  private final ProcessingEnvironment environment;
  private final Set<String> sources;
  private final SpringData spring;
  private final Documents documents;
  private final Map<String, Boolean> existing = new HashMap<>();

  Pipeline(ProcessingEnvironment environment, Set<String> sources) {
    this.environment = environment;
    this.sources = sources;
    this.spring = new SpringData(environment);
    this.documents = new Documents(environment, spring);
  }

  /**
   * Whether the annotation marks a class that files are written for, or a member that needs one.
   */
  static boolean starts(TypeElement annotation) {
    return Stream.concat(
            KINDS.stream(), Stream.of(GroupBy.class, Aggregate.class, Calculated.class, Join.class))
        .anyMatch(type -> annotation.getQualifiedName().contentEquals(type.getName()));
  }

  /** Returns false if the class has to wait for a type that a later round may bring. */
  boolean run(TypeElement owner, boolean lastRound) {
    Report report = new Report();
    Suppressions suppressions = new Suppressions(environment.getOptions(), report, owner);
    try {
      List<SourceFile> files = generate(owner, report);
      if (!report.hasErrors()) {
        files.forEach(file -> write(file, owner, report));
      }
    } catch (MissingTypeException e) {
      if (!lastRound) {
        return false;
      }
      report.add(Problem.UNRESOLVED_TYPE, e.site(), e.getMessage());
    } catch (RuntimeException e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      report.add(Problem.INTERNAL_ERROR, Site.of(owner), trace);
    }
    // One option takes in all of a module's entities, so one that nobody named must not fail it.
    if (spring.isEntity(owner) && KINDS.stream().noneMatch(kind -> has(owner, kind))) {
      report.skipEntity(owner);
    }
    report.print(environment.getMessager(), owner, sources, suppressions);
    return true;
  }

  private List<SourceFile> generate(TypeElement owner, Report report) {
    List<String> kinds =
        KINDS.stream().filter(kind -> has(owner, kind)).map(Class::getSimpleName).toList();
    if (kinds.size() > 1) {
      report.add(
          Problem.CONFLICTING_ANNOTATIONS,
          Site.of(owner),
          owner.getSimpleName(),
          kinds.get(0),
          kinds.get(1));
      return List.of();
    }
    JoinReader.reportStray(owner, report);
    if (has(owner, Pivot.class)) {
      return stages(
          new PivotReader(environment, report, owner).read(),
          PivotValidator::validate,
          PivotWriter::write,
          report);
    }
    PivotReader.reportStrays(owner, report);
    if (has(owner, Latest.class)) {
      return stages(
          new LatestReader(environment, report, owner).read(),
          LatestValidator::validate,
          PivotWriter::writeLatest,
          report);
    }
    if (has(owner, Rollup.class)) {
      return stages(
          new RollupReader(environment, report, owner).read(),
          RollupValidator::validate,
          RollupWriter::write,
          report);
    }
    spring.checkConverter(owner, report);
    return kinds.isEmpty() && !spring.isEntity(owner)
        ? List.of()
        : stages(documents.read(owner, report), this::validate, DocumentWriter::write, report);
  }

  private void validate(DocumentModel document, Report report) {
    DocumentValidator.validate(document, report);
    PercolatorValidator.validate(
        document,
        // The other class's own problems are reported when it has its turn.
        type ->
            documents.read(
                environment.getElementUtils().getTypeElement(type.canonicalName()), new Report()),
        report);
  }

  private static boolean has(TypeElement owner, Class<? extends Annotation> annotation) {
    return owner.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .anyMatch(type -> type.getQualifiedName().contentEquals(annotation.getName()));
  }

  private static <M> List<SourceFile> stages(
      @Nullable M model,
      BiConsumer<M, Report> validator,
      Function<M, List<SourceFile>> writer,
      Report report) {
    if (model == null) {
      return List.of();
    }
    validator.accept(model, report);
    return report.hasErrors() ? List.of() : writer.apply(model);
  }

  private void write(SourceFile file, TypeElement owner, Report report) {
    try (Writer out =
        environment.getFiler().createSourceFile(file.className(), owner).openWriter()) {
      out.write(file.text(name -> isBeside(owner, name)));
    } catch (FilerException e) {
      report.add(Problem.NAME_TAKEN, Site.of(owner), file.className());
    } catch (IOException e) {
      report.add(Problem.INTERNAL_ERROR, Site.of(owner), e);
    }
  }

  /** Whether the owner's package has a class of this name. */
  private boolean isBeside(TypeElement owner, String simpleName) {
    Elements elements = environment.getElementUtils();
    PackageElement home = elements.getPackageOf(owner);
    // Given no module, javac would search all those of the JDK.
    ModuleElement module = elements.getModuleOf(owner);
    return existing.computeIfAbsent(
        home.isUnnamed() ? simpleName : home.getQualifiedName() + "." + simpleName,
        name ->
            (module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name))
                != null);
  }
}
