package dev.searchwright.processor.read.jackson;

import com.palantir.javapoet.ClassName;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.read.source.JavaTypes;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;

/** The value types that the runtime has a codec for. */
public enum Builtin {
  STRING("java.lang.String", Kind.KEYWORD, "keyword"),
  UUID("java.util.UUID", Kind.KEYWORD, "keyword"),
  BOOLEAN("java.lang.Boolean", Kind.BOOLEAN, "boolean"),
  BYTE("java.lang.Byte", Kind.BYTE, "byte"),
  SHORT("java.lang.Short", Kind.SHORT, "short"),
  INT("java.lang.Integer", Kind.INT, "integer"),
  LONG("java.lang.Long", Kind.LONG, "long"),
  BIG_INTEGER("java.math.BigInteger", Kind.NUMBER, "long"),
  FLOAT("java.lang.Float", Kind.FLOAT, "float"),
  DOUBLE("java.lang.Double", Kind.DOUBLE, "double"),
  BIG_DECIMAL("java.math.BigDecimal", Kind.DECIMAL, "double"),
  INSTANT("java.time.Instant", Kind.DATE, "date"),
  DATE("java.util.Date", Kind.DATE, "date"),
  OFFSET_DATE_TIME("java.time.OffsetDateTime", Kind.DATE, "date"),
  ZONED_DATE_TIME("java.time.ZonedDateTime", Kind.DATE, "date"),
  LOCAL_DATE_TIME("java.time.LocalDateTime", Kind.DATE, "date"),
  LOCAL_DATE("java.time.LocalDate", Kind.DATE, "date"),
  YEAR_MONTH("java.time.YearMonth", Kind.DATE, "date"),
  YEAR("java.time.Year", Kind.DATE, "date"),
  LOCAL_TIME("java.time.LocalTime", Kind.DATE, "date"),
  OFFSET_TIME("java.time.OffsetTime", Kind.DATE, "date"),
  INET_ADDRESS("java.net.InetAddress", Kind.IP, "ip"),
  GEO_POINT("dev.searchwright.value.GeoPoint", Kind.GEO_POINT, "geo_point"),
  GEO_SHAPE("dev.searchwright.value.GeoShape", Kind.GEO_SHAPE, "geo_shape"),
  COMPLETION_INPUT("dev.searchwright.value.CompletionInput", Kind.COMPLETION, "completion");

  private static final Map<String, Builtin> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(type -> type.qualifiedName, type -> type));

  private final String qualifiedName;
  public final Kind kind;
  public final String mappingType;

  Builtin(String qualifiedName, Kind kind, String mappingType) {
    this.qualifiedName = qualifiedName;
    this.kind = kind;
    this.mappingType = mappingType;
  }

  public static Optional<Builtin> of(TypeMirror type) {
    return Optional.ofNullable(BY_NAME.get(JavaTypes.name(type)));
  }

  public ClassName className() {
    return ClassName.bestGuess(qualifiedName);
  }

  public boolean isWhole() {
    return kind.isNumber() && this != FLOAT && this != DOUBLE && this != BIG_DECIMAL;
  }

  public boolean isTimeOfDay() {
    return this == LOCAL_TIME || this == OFFSET_TIME;
  }

  /** Whether a user's own type can be stored as this one. */
  boolean canStoreOthers() {
    return kind == Kind.KEYWORD || kind == Kind.DATE || kind.isNumber();
  }
}
