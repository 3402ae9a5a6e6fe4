package dev.searchwright.processor.validate;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.searchwright.processor.model.ColumnModel;
import dev.searchwright.processor.model.Field;
import dev.searchwright.processor.model.FieldPath;
import dev.searchwright.processor.model.Kind;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which types of a pivot's component can hold a group's key or figure. */
final class ResultTypes {
  private static final List<String> MOMENTS =
      List.of("Instant", "OffsetDateTime", "ZonedDateTime", "LocalDateTime", "Date");
  private static final List<String> FRACTIONS = List.of("Double", "BigDecimal");
  private static final List<String> WHOLE =
      List.of("Byte", "Short", "Integer", "Long", "BigInteger");
  private static final List<String> LONGS = WHOLE.subList(3, 5);

  private static final List<String> SCRIPT_KEYS = List.of("String", "Long", "Double", "Boolean");
  private static final List<String> DAYS = List.of("LocalDate", "YearMonth", "Year");
  private static final Set<String> WHOLE_MAPPINGS =
      Set.of("byte", "short", "integer", "long", "unsigned_long");
  private static final Set<String> NARROW_MAPPINGS =
      Set.of("byte", "short", "integer", "half_float", "float", "scaled_float", "ip");

  private ResultTypes() {}

  /** For a column that reads no property. */
  static Optional<String> complaint(ColumnModel column, Field result) {
    List<String> fitting =
        switch (column.type()) {
          case COUNT, VALUE_COUNT, CARDINALITY -> LONGS;
          case TERMS -> SCRIPT_KEYS;
          default -> FRACTIONS;
        };
    boolean mayBeAbsent =
        column.type() == ColumnModel.Type.CALCULATED || column.type().needsValues();
    boolean isReported =
        column.type() != ColumnModel.Type.COUNT && column.input() instanceof ColumnModel.Documents;
    return isReported
        ? Optional.empty()
        : unfit(column, fitting, null, result)
            .or(
                () ->
                    absence(
                        column, mayBeAbsent ? "a group may have no such figure" : null, result));
  }

  static Optional<String> complaint(ColumnModel column, FieldPath source, Field result) {
    boolean mayLackValues =
        !source.field().isPrimitive() || source.parent() != null || !column.condition().isEmpty();
    String reason =
        mayLackValues && column.type().needsValues()
            ? "a group may have no " + source.javaPath() + ", and then has no such figure"
            : null;
    return unfit(column, fitting(column, source.field()), source, result)
        .or(() -> absence(column, reason, result));
  }

  private static Optional<String> unfit(
      ColumnModel column, List<String> types, @Nullable FieldPath source, Field result) {
    Set<String> fitting = new LinkedHashSet<>(types);
    boolean isSameType =
        source != null
            && result.shape().value().type().equals(source.field().shape().value().type());
    boolean isBuiltIn = result.shape().value().type().toString().startsWith("java.");
    boolean isScalar =
        (result.kind().isExact() || result.kind().isText()) && !result.shape().value().isMany();
    if (!isScalar || !fitting.contains(name(result)) || !(isBuiltIn || isSameType)) {
      return Optional.of("declare it as a single value of one of the types " + fitting);
    }
    if (!isMappedToHoldIt(column, source == null ? null : source.field(), result)) {
      return Optional.of("its mapping or date format is too narrow. Remove that annotation");
    }
    if (source != null
        && isUnsigned(source.field())
        && name(source.field()).equals("BigInteger")
        && result.shape().mappingType().equals("long")
        && column.type().keepsValue()) {
      return Optional.of(
          "a long holds only half of an unsigned_long's values. Add @Numeric(UNSIGNED_LONG)");
    }
    return Optional.empty();
  }

  /** The reason, if there is one, says why a figure may be absent. */
  private static Optional<String> absence(
      ColumnModel column, @Nullable String reason, Field result) {
    if (!result.isPrimitive()) {
      return Optional.empty();
    }
    if (!column.option("missing_bucket").isEmpty()) {
      return Optional.of("the key of the missing bucket is null. Declare it as " + name(result));
    }
    return Optional.ofNullable(reason).map(text -> text + ". Declare it as " + name(result));
  }

  /** An annotation on the component can make its field hold less than its Java type does. */
  private static boolean isMappedToHoldIt(
      ColumnModel column, @Nullable Field source, Field result) {
    if (source != null && result.kind() == Kind.DATE) {
      long needed = column.isGroup() ? Resolutions.of(column) : Resolutions.of(source);
      return result.shape().value().datePatterns().isEmpty() || Resolutions.of(result) <= needed;
    }
    String mapping = result.shape().mappingType();
    boolean asInSource =
        source != null
            && mapping.equals(source.shape().mappingType())
            && column.type().keepsValue();
    return asInSource
        || mapping.equalsIgnoreCase(name(result))
        || !NARROW_MAPPINGS.contains(mapping);
  }

  private static boolean isUnsigned(Field number) {
    return number.shape().mappingType().equals("unsigned_long");
  }

  static boolean isWholeDays(Field date) {
    return DAYS.contains(name(date));
  }

  private static List<String> fitting(ColumnModel column, Field source) {
    boolean isWhole = WHOLE_MAPPINGS.contains(source.shape().mappingType());
    return switch (column.type()) {
      case VALUE_COUNT, CARDINALITY -> LONGS;
      case AVG, PERCENTILE -> FRACTIONS;
      case SUM -> isWhole ? join(LONGS, FRACTIONS) : FRACTIONS;
      case HISTOGRAM ->
          column.option("interval").contains(".") ? FRACTIONS : join(FRACTIONS, LONGS);
      case DATE_HISTOGRAM -> join(MOMENTS, days(column));
      default -> join(List.of(name(source)), wider(source, isWhole, column.isGroup()));
    };
  }

  /** The types other than its own that hold each value of a property. */
  private static List<String> wider(Field source, boolean isWhole, boolean isKey) {
    if (source.kind() == Kind.DATE) {
      return MOMENTS;
    }
    if (!source.kind().isNumber()) {
      return source.kind() == Kind.BOOLEAN ? List.of() : List.of("String");
    }
    if (!isWhole) {
      return FRACTIONS;
    }
    List<String> whole =
        WHOLE.contains(name(source))
            ? WHOLE.subList(WHOLE.indexOf(name(source)), WHOLE.size())
            : LONGS;
    // Keys are exact, whereas the engine has already rounded a figure to a double.
    return isKey ? whole : join(whole, FRACTIONS);
  }

  /** The types without a time of day that can name the start of each interval. */
  private static List<String> days(ColumnModel column) {
    if (!column.option("time_zone").equals("UTC")) {
      return List.of();
    }
    return switch (column.option("calendar_interval")) {
      case "day", "week" -> List.of("LocalDate");
      case "month", "quarter" -> List.of("LocalDate", "YearMonth");
      case "year" -> List.of("LocalDate", "YearMonth", "Year");
      default -> Resolutions.of(column) % Resolutions.DAY == 0 ? List.of("LocalDate") : List.of();
    };
  }

  private static String name(Field field) {
    TypeName type = field.shape().value().rawType();
    return type instanceof ClassName named ? named.simpleName() : type.toString();
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
