package dev.searchwright.processor.diagnostic;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Every diagnostic. Its name is its stable tag, and its text says how to fix it. */
public enum Problem {
  BAD_DOCUMENT("%s cannot be a document: %s"),
  BAD_INDEX_NAME("\"%s\" is not an index name: %s"),
  NAME_TAKEN(
      "%s cannot be generated, as a class has that name. Choose another start for the names with name = ... in its annotation"),
  BAD_OPTION("-A%s=%s is not known. Use one of %s"),
  UNRESOLVED_TYPE(
      "%s cannot be resolved. Import it, or add the dependency or processor that provides it"),
  INACCESSIBLE_TYPE(
      "%s is not visible to the classes generated in package %s. Make it public, or package-private in that package"),
  UNMAPPABLE_TYPE(
      "%s has no mapping for its type %s. Use a more specific type, declare a @Codec, store it unsearched with @Mapping(enabled = false), or leave it out with @JsonIgnore"),
  WRONG_TYPE("@%s does not fit %s of type %s. Put it on %s, or remove it"),
  CONFLICTING_ANNOTATIONS("%s has both @%s and @%s. Keep one"),
  NOT_A_PROPERTY(
      "@%s on %s would have no effect, as Jackson does not store that member. Give it a public getter or @JsonProperty, or remove the annotation"),
  BAD_SETTING("%s of %s %s"),
  BAD_DATE_FORMAT("The date format \"%s\" of %s %s"),
  BAD_CODEC("%s cannot be the codec of %s: %s"),
  BAD_OPEN_OBJECT("%s cannot be searched by key: %s"),
  BAD_PERCOLATOR("%s cannot store queries on %s: %s"),
  BAD_ID("%s cannot be the id: %s"),
  DUPLICATE_ID("Both %s and %s are marked @Id. Keep one"),
  BAD_JOIN("%s cannot be joined: %s"),
  JOIN_CONFLICT(
      "%s and %s share an index, and are both stored at \"%s\" with different mappings. Make them alike, or rename one with @JsonProperty"),
  BAD_FIELD_NAME("\"%s\" cannot name a field, as %s. Rename it with @JsonProperty"),
  DUPLICATE_NAME("%s and %s are both stored at \"%s\". Rename one with @JsonProperty"),
  SUBTYPE_CONFLICT(
      "%s and %s are both stored as \"%s\", with different types or mappings. Make them alike, or rename one with @JsonProperty"),
  UNKNOWN_PROPERTY("There is no property \"%s\" in %s.%s"),
  BAD_REFERENCE("%s cannot be used by %s: %s"),
  RECURSIVE_TYPE(
      "The type is recursive: %s. Put @Depth(n) on this property to search n levels of it, or use @Mapping(enabled = false) or @JsonIgnore"),
  TOO_LARGE(
      "%s has more than %s. Leave some out with @JsonIgnore or @Mapping(enabled = false), or lower a @Depth"),
  UNSUPPORTED_JACKSON("%s on %s hides how it is stored from the compiler. %s"),
  UNSUPPORTED_SPRING("%s cannot be stored as Spring Data stores it: %s"),
  BAD_SUMMARY("%s cannot be a pivot or rollup: %s"),
  BAD_SOURCE("%s cannot be the source: %s"),
  BAD_RESULT_TYPE("%s cannot hold its result: %s"),
  DESTINATION_IN_SOURCE(
      "The destination \"%s\" is matched by the source \"%s\", so the job would read what it writes. Choose another index"),
  BAD_CRON(
      "\"%s\" is not a Quartz cron expression (%s). Give seconds, minutes, hours, day of month, month and day of week, with ? for one of the days, as in \"0 0 * * * ?\""),
  SPRING_IGNORED(
      false,
      "Spring's @%s on %s is ignored, as are its other annotations in this document. To follow them, compile with -Asearchwright.springData=true, and give the document Spring's @Document"),
  SPRING_SKIPPED(false, "The entity %s gets no descriptors. %s"),
  SPRING_STORED_ONLY(false, "%s is stored and read, but has no queries: %s"),
  SPRING_NOT_FOLLOWED(false, "%s %s"),
  JACKSON_VERSIONS_DIFFER(
      false,
      "Jackson 2 stores %s as \"%s\", but Jackson 3 %s. Fix the name with @JsonProperty on the getter"),
  KOTLIN_MAPPERS_DIFFER(
      false,
      "%1$s is described as \"%2$s\", as the default mapper stores it, but Kotlin's mapper keeps the \"is\". Fix the name with @get:JsonProperty(\"%1$s\"), or with \"%2$s\" if your index has that"),
  QUERY_NOT_STORED(
      false,
      "%s is a Query, whose conditions Jackson neither writes nor reads. Put @Percolator on it, or leave it out with @JsonIgnore"),
  NO_CREATOR(false, "%s is written, but can never be read, as %s has no way to create it. %s"),
  NOT_READ_BACK(false, "%s is written as \"%s\", but is never read back, as %s"),
  NOT_STORED(
      false,
      "%s is not stored, as Jackson takes only getX() and isX() for getters. Add @JsonProperty to store it, or @JsonIgnore to leave it out%s"),
  ANNOTATION_IGNORED(false, "@%s on %s is not followed, as %s"),
  NO_TYPE_ID(
      false,
      "%s has subtypes but no @JsonTypeInfo, so Jackson cannot tell which to read. Add @JsonTypeInfo(use = Id.NAME)"),
  INTERNAL_ERROR("Searchwright failed on this class. Please report it with this text: %s");

  private final boolean isError;
  private final String text;

  Problem(String text) {
    this(true, text);
  }

  Problem(boolean isError, String text) {
    this.isError = isError;
    this.text = text;
  }

  /** False for a warning. */
  public boolean isError() {
    return isError;
  }

  /** Whether it is about how a class is read or stored, which fixing an error may change. */
  boolean yieldsToErrors() {
    return this == NO_CREATOR || this == NOT_READ_BACK || this == NOT_STORED;
  }

  /** What starts the message, such as {@code [searchwright:duplicate-id]}. */
  public String tag() {
    return "[searchwright:" + id() + "]";
  }

  /** The name that suppresses a warning, such as {@code no-type-id}. */
  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String message(@Nullable Object... arguments) {
    return tag() + " " + String.format(Locale.ROOT, text, arguments);
  }
}
