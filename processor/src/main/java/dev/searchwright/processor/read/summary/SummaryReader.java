package dev.searchwright.processor.read.summary;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.diagnostic.Problem;
import dev.searchwright.processor.diagnostic.Report;
import dev.searchwright.processor.diagnostic.Site;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.DocumentModel;
import dev.searchwright.processor.model.Names;
import dev.searchwright.processor.model.Shape;
import dev.searchwright.processor.model.Summary;
import dev.searchwright.processor.read.Documents;
import dev.searchwright.processor.read.mapping.DocumentReader;
import dev.searchwright.processor.read.source.Annotated;
import dev.searchwright.processor.read.source.JavaTypes;
import dev.searchwright.processor.read.source.MissingTypeException;
import dev.searchwright.processor.read.source.NamingStrategy;
import dev.searchwright.processor.read.source.Reading;
import dev.searchwright.processor.read.spring.SpringData;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads what {@code @Pivot} and {@code @Rollup} have in common. */
final class SummaryReader {
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,9})(ms|s|m|h|d)");
  private static final long CENTURY = 36_500 * 86_400_000L;
  private static final List<String> CALENDAR =
      List.of("minute", "hour", "day", "week", "month", "quarter", "year");
  private static final List<String> SHORT_CALENDAR =
      List.of("1m", "1h", "1d", "1w", "1M", "1q", "1y");

  final Reading reading;
  final Annotated annotation;
  private final ProcessingEnvironment environment;
  private final TypeElement owner;

  SummaryReader(
      ProcessingEnvironment environment, Report report, TypeElement owner, String annotationName) {
    this.environment = environment;
    this.owner = owner;
    this.annotation = Annotated.ours(owner, annotationName).orElseThrow();
    this.reading =
        new Reading(
            new JavaTypes(environment.getElementUtils(), environment.getTypeUtils()),
            report,
            ClassName.get(owner).packageName(),
            NamingStrategy.LOWER_CAMEL_CASE,
            false);
  }

  /** Null if the source cannot be read, which is reported. */
  @Nullable Summary summary(String name, String delay, List<ColumnModel> columns) {
    String id =
        annotation.text("id").isEmpty()
            ? Names.constant(name).toLowerCase(Locale.ROOT).replace('_', '-')
            : annotation.text("id");
    reading.check(
        Summary.ID.matcher(id).matches(),
        annotation,
        "id",
        "must be 1 to 64 of a-z and 0-9, with - and _ inside, but is \"" + id + "\"");
    int pageSize = annotation.number("pageSize").intValue();
    reading.check(
        pageSize >= Summary.MIN_PAGE && pageSize <= Summary.MAX_PAGE,
        annotation,
        "pageSize",
        "must be from " + Summary.MIN_PAGE + " to " + Summary.MAX_PAGE);
    String pattern = annotation.text("sourceIndex");
    reading.check(
        pattern.isEmpty()
            || (!pattern.startsWith("-")
                && Stream.of(pattern.split(",", -1))
                    .allMatch(part -> part.matches("(?!_)[^\\p{Lu}\\s\\\\/?\"<>|#]+"))),
        annotation,
        "sourceIndex",
        "must be lower-case index names or patterns, with commas between them");
    DocumentModel source = source();
    return source == null
        ? null
        : new Summary(
            source,
            annotation.site("source"),
            pattern.isEmpty() ? source.index() : pattern,
            annotation.text("index"),
            annotation.site("index"),
            id,
            pageSize,
            delay,
            List.copyOf(columns));
  }

  /** The source's own problems are reported when it is processed, so they are only counted here. */
  private @Nullable DocumentModel source() {
    TypeElement type = JavaTypes.element(annotation.type("source"));
    SpringData spring = new SpringData(environment);
    if (!(DocumentReader.isDocument(type) || spring.isEntity(type)) || type.equals(owner)) {
      refuseSource(type, "name another class that has @Document or @Pivot");
      return null;
    }
    reading.nameOf(type, annotation.site("source"));
    Report own = new Report();
    DocumentModel source;
    try {
      source = new Documents(environment, spring).read(type, own);
    } catch (MissingTypeException e) {
      throw new MissingTypeException(
          "A type that " + type.getSimpleName() + " uses", annotation.site("source"));
    }
    if (source == null || own.hasErrors()) {
      refuseSource(type, "it has errors. Fix those first");
      return null;
    }
    if (source.join() != null && !annotation.simpleName().equals("Pivot")) {
      refuseSource(type, "it has @Join, which only a @Pivot can read. Group by a date in one");
      return null;
    }
    return source;
  }

  private void refuseSource(TypeElement source, String fix) {
    reading.report(Problem.BAD_SOURCE, annotation.site("source"), source.getSimpleName(), fix);
  }

  /**
   * Reports an owner that is not an interface that generated code can name, and returns whether it
   * is one.
   */
  boolean requireInterface(String reason) {
    boolean fits =
        owner.getKind() == ElementKind.INTERFACE
            && owner.getTypeParameters().isEmpty()
            && reading.types().isVisible(owner, reading.packageName());
    if (!fits) {
      refuse(
          Site.of(owner),
          reason
              + ". Put @"
              + annotation.simpleName()
              + " on an interface that is neither private nor generic");
    }
    return fits;
  }

  void refuse(Site site, String complaint) {
    reading.report(Problem.BAD_SUMMARY, site, owner.getSimpleName(), complaint);
  }

  static Shape.Reference reference(Annotated annotation, String member) {
    return new Shape.Reference(annotation.text(member), annotation.site(member));
  }

  /** A length of time, or empty if none is given. */
  String length(Annotated holder, String member, long leastMillis) {
    return length(holder, member, leastMillis, CENTURY, "from " + leastMillis + "ms to 100 years");
  }

  String length(Annotated holder, String member, long leastMillis, long mostMillis, String limits) {
    String text = holder.text(member);
    Matcher parts = LENGTH.matcher(text);
    long millis =
        parts.matches()
            ? Long.parseLong(parts.group(1))
                * Objects.requireNonNull(Summary.UNIT_MILLIS.get(parts.group(2)))
            : -1;
    reading.check(
        text.isEmpty() || (millis >= leastMillis && millis <= mostMillis),
        holder,
        member,
        "must be a whole number and one of ms, s, m, h and d, " + limits);
    return text;
  }

  /** The interval and zone of a group of dates. */
  List<Shape.Parameter> dateOptions(Annotated group) {
    String fixed = length(group, "fixedInterval", 1);
    String given = group.text("calendarInterval");
    String calendar =
        SHORT_CALENDAR.contains(given) ? CALENDAR.get(SHORT_CALENDAR.indexOf(given)) : given;
    reading.check(
        calendar.isEmpty() || CALENDAR.contains(calendar),
        group,
        "calendarInterval",
        "must be one of " + CALENDAR + ". For several units, use fixedInterval");
    reading.check(
        fixed.isEmpty() != calendar.isEmpty(),
        group,
        "fixedInterval",
        "or calendarInterval must be given, and not both");
    return List.of(
        fixed.isEmpty()
            ? new Shape.Parameter("calendar_interval", calendar, false)
            : new Shape.Parameter("fixed_interval", fixed, false),
        new Shape.Parameter("time_zone", zone(group), false));
  }

  private String zone(Annotated group) {
    try {
      ZoneId zone = ZoneId.of(group.text("timeZone"));
      return zone.normalized().equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    } catch (DateTimeException e) {
      reading.check(false, group, "timeZone", "must be a zone such as Europe/Berlin or +01:00");
      return "UTC";
    }
  }
}
