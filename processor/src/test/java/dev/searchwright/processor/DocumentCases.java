package dev.searchwright.processor;

import static dev.searchwright.processor.DiagnosticsTest.DOCUMENT;
import static dev.searchwright.processor.DiagnosticsTest.members;
import static dev.searchwright.processor.DiagnosticsTest.source;
import static dev.searchwright.processor.diagnostic.Problem.BAD_CODEC;
import static dev.searchwright.processor.diagnostic.Problem.BAD_DATE_FORMAT;
import static dev.searchwright.processor.diagnostic.Problem.BAD_DOCUMENT;
import static dev.searchwright.processor.diagnostic.Problem.BAD_FIELD_NAME;
import static dev.searchwright.processor.diagnostic.Problem.BAD_ID;
import static dev.searchwright.processor.diagnostic.Problem.BAD_INDEX_NAME;
import static dev.searchwright.processor.diagnostic.Problem.BAD_OPEN_OBJECT;
import static dev.searchwright.processor.diagnostic.Problem.BAD_OPTION;
import static dev.searchwright.processor.diagnostic.Problem.BAD_REFERENCE;
import static dev.searchwright.processor.diagnostic.Problem.BAD_SETTING;
import static dev.searchwright.processor.diagnostic.Problem.CONFLICTING_ANNOTATIONS;
import static dev.searchwright.processor.diagnostic.Problem.DUPLICATE_ID;
import static dev.searchwright.processor.diagnostic.Problem.DUPLICATE_NAME;
import static dev.searchwright.processor.diagnostic.Problem.INACCESSIBLE_TYPE;
import static dev.searchwright.processor.diagnostic.Problem.JACKSON_VERSIONS_DIFFER;
import static dev.searchwright.processor.diagnostic.Problem.NAME_TAKEN;
import static dev.searchwright.processor.diagnostic.Problem.NOT_A_PROPERTY;
import static dev.searchwright.processor.diagnostic.Problem.NO_TYPE_ID;
import static dev.searchwright.processor.diagnostic.Problem.RECURSIVE_TYPE;
import static dev.searchwright.processor.diagnostic.Problem.SUBTYPE_CONFLICT;
import static dev.searchwright.processor.diagnostic.Problem.TOO_LARGE;
import static dev.searchwright.processor.diagnostic.Problem.UNKNOWN_PROPERTY;
import static dev.searchwright.processor.diagnostic.Problem.UNMAPPABLE_TYPE;
import static dev.searchwright.processor.diagnostic.Problem.UNRESOLVED_TYPE;
import static dev.searchwright.processor.diagnostic.Problem.UNSUPPORTED_JACKSON;
import static dev.searchwright.processor.diagnostic.Problem.WRONG_TYPE;

import dev.searchwright.processor.DiagnosticsTest.Case;
import java.util.List;

/** The diagnostics of a document, its properties and their Jackson annotations. */
final class DocumentCases {
  private DocumentCases() {}

  static List<Case> all() {
    String money = " public static class Money { public int cents; }";
    String codec =
        " public static class C implements ValueCodec<Money, %s> { %s public %1$s encode(Money m) { return null; } public Money decode(%1$s s) { return null; } }";
    return List.of(
        source(BAD_DOCUMENT, "Put it in a record", DOCUMENT + "\nenum Doc { A }"),
        source(BAD_DOCUMENT, "Annotate a subclass", DOCUMENT + "\nclass Doc<T> {}"),
        source(
            BAD_DOCUMENT,
            "Make it package-private",
            "class Doc {\n" + DOCUMENT + "private static class Inner {} }"),
        source(BAD_DOCUMENT, "Make it static", "class Doc {\n" + DOCUMENT + "class Inner {} }"),
        index("Docs", "lower case"),
        index("docs-*", "search a pattern with index("),
        index("a b", "leave out spaces"),
        index("_docs", "do not start it with"),
        index("", "1 to 255 bytes"),
        source(
            NAME_TAKEN,
            "name = ...",
            DOCUMENT + "class Doc {}\n@Document(index = \"b\", name = \"Doc\") class Other {}"),
        new Case(
            BAD_OPTION,
            "SNAKE_CASE",
            DOCUMENT + "\nclass Doc {}",
            List.of("-Asearchwright.naming=snake")),
        new Case(
            BAD_OPTION,
            "[true, false]",
            DOCUMENT + "\nclass Doc {}",
            List.of("-Asearchwright.builders=no")),
        members(UNRESOLVED_TYPE, "Import it", "public List<Absent> values;"),
        members(
            INACCESSIBLE_TYPE, "Make it public", "public Level level; private enum Level { LOW }"),
        members(UNMAPPABLE_TYPE, "declare a @Codec", "public Object anything;"),
        members(UNMAPPABLE_TYPE, "java.time.Duration", "public Duration length;"),
        members(UNMAPPABLE_TYPE, "java.lang.Object", "public List<?> unknown;"),
        members(UNMAPPABLE_TYPE, "Range<java.lang.String>", "public Range<String> span;"),
        members(UNMAPPABLE_TYPE, "app.Doc.Marker", "public Marker marker; interface Marker {}"),
        members(WRONG_TYPE, "Put it on a String", "@Text public int count;"),
        source(
            WRONG_TYPE,
            "@Text does not fit Doc.count",
            DOCUMENT + "record Doc(String name,\n@Text int count) {}"),
        members(WRONG_TYPE, "a class with properties", "@Nested public List<String> tags;"),
        members(WRONG_TYPE, "Put it on a date", "@DateTime(nanos = true) public int at;"),
        members(WRONG_TYPE, "a float[]", "@DenseVector(dimensions = 2) public double[] values;"),
        members(WRONG_TYPE, "@Depth", "@Depth(1) public String name;"),
        members(WRONG_TYPE, "@Keyword", "@Keyword public Map<String, String> labels;"),
        members(
            CONFLICTING_ANNOTATIONS,
            "both @Keyword and @Text",
            "@Text @Keyword public String name;"),
        members(
            CONFLICTING_ANNOTATIONS,
            "on its getter",
            "@Text String name; @Text(keyword = true) public String getName() { return name; }"),
        members(NOT_A_PROPERTY, "Give it a public getter", "@Text private String name;"),
        members(NOT_A_PROPERTY, "@Id", "@Id @JsonIgnore public String id;"),
        members(NOT_A_PROPERTY, "Doc.NAME", "@Text public static String NAME;"),
        members(
            BAD_SETTING, "must be given", "@Numeric(NumberType.SCALED_FLOAT) public double price;"),
        members(
            BAD_SETTING, "cut off the fractions", "@Numeric(NumberType.LONG) public double price;"),
        members(
            BAD_SETTING, "from 1 to 4096", "@DenseVector(dimensions = 0) public float[] values;"),
        members(
            BAD_SETTING,
            "does not apply to a text field",
            "@Text @Mapping(docValues = false) public String name;"),
        members(
            BAD_SETTING,
            "not a value of type integer",
            "@Mapping(nullValue = \"1.5\") public Integer count;"),
        members(
            BAD_SETTING,
            "leaves nothing to map",
            "@Text @Mapping(enabled = false) public String name;"),
        members(
            BAD_SETTING,
            "is for keywords",
            "@Text(fields = @SubField(name = \"a\", analyzer = \"b\", normalizer = \"c\")) public String name;"),
        members(
            BAD_SETTING,
            "make this one a CompletionInput",
            "@Completion(categories = @CategoryContext(name = \"a\")) public String name;"),
        members(
            BAD_SETTING,
            "not the UTC",
            "@JsonFormat(pattern = \"yyyy-MM-dd\", timezone = \"Asia/Tokyo\") public Date day;"),
        members(
            BAD_SETTING,
            "queries would then miss",
            "@JsonFormat(shape = JsonFormat.Shape.NUMBER) public DayOfWeek day;"),
        date("yyyy-MM-dd'T", "is not a java.time pattern"),
        date("epoch_milis", "epoch_millis"),
        date("YYYY-MM-dd", "count weeks"),
        date("yyyy-mm-dd", "MM (months)"),
        date("yyyy-MM-dd hh:mm", "Write the hour with HH"),
        date("HH:mm", "loses the years"),
        members(
            BAD_DATE_FORMAT,
            "differs from its @JsonFormat",
            "@JsonFormat(pattern = \"yyyy\") @DateTime(format = \"yyyy-MM\") public Instant at;"),
        members(
            BAD_CODEC,
            "must implement ValueCodec<app.Doc.Money",
            "@Codec(String.class) public Money price;" + money),
        members(
            BAD_CODEC,
            "String, UUID, number or date",
            "@Codec(C.class) public Money price;" + money + codec.formatted("Object", "")),
        members(
            BAD_CODEC,
            "takes and throws nothing",
            "@Codec(C.class) public Money price;" + money + codec.formatted("Long", "C(int a) {}")),
        members(
            BAD_CODEC,
            "put it on the type",
            "@Codec(C.class) public Money a; public Money b;"
                + money
                + codec.formatted("Long", "")),
        date("dd/MM/yy", "two-digit year"),
        members(
            BAD_SETTING,
            "is not one of [FRIDAY",
            "@Mapping(nullValue = \"NONE\") public DayOfWeek day;"),
        members(
            BAD_SETTING,
            "not a value of type byte",
            "@Mapping(nullValue = \"999\") public Byte count;"),
        members(
            BAD_ID,
            "Move it to the document",
            "@JsonUnwrapped public Meta meta; static class Meta { @Id public String id; }"),
        members(
            BAD_REFERENCE,
            "without a normalizer",
            "@Completion(categories = @CategoryContext(name = \"a\", from = \"b\")) public String name; @Keyword(normalizer = \"lowercase\") public String b;"),
        members(
            DUPLICATE_NAME,
            "stored at \"p.type\"",
            "public P p; @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = \"type\") static class P { public String type; }"),
        members(
            SUBTYPE_CONFLICT,
            "a.at and b.at",
            "public A a; public B b; static class B { public Instant at; } static class A extends B { @DateTime(format = \"epoch_second\") public Instant getAt() { return at; } }"),
        members(
            UNSUPPORTED_JACKSON,
            "Move it to the class",
            "@JsonSubTypes({}) public Money money;" + money),
        members(
            UNSUPPORTED_JACKSON,
            "unwrapped Optional",
            "@JsonUnwrapped public Optional<Money> money;" + money),
        members(
            UNSUPPORTED_JACKSON,
            "drop the prefix",
            "@JsonUnwrapped(prefix = \"a\") public P p; static class P { public Money money; }"
                + money),
        members(
            UNSUPPORTED_JACKSON,
            "move it to the property",
            "public W w; static class W { @Text @JsonValue String text; }"),
        source(
            UNSUPPORTED_JACKSON,
            "@JsonRawValue on Doc.raw",
            DOCUMENT + "record Doc(\n@JsonRawValue String raw) {}"),
        members(BAD_ID, "Mark another property", "@Id public List<String> ids;"),
        source(
            DUPLICATE_ID,
            "Doc.a and Doc.b",
            DOCUMENT + "record Doc(@Id String a,\n@Id String b) {}"),
        members(BAD_FIELD_NAME, "keep that name", "public String _id;"),
        members(
            BAD_FIELD_NAME,
            "blank before or after a dot",
            "@JsonProperty(\"a..b\") public String name;"),
        members(
            DUPLICATE_NAME,
            "stored at \"a\"",
            "public String a; @JsonProperty(\"a\") public String b;"),
        members(
            DUPLICATE_NAME,
            "stored at \"a\"",
            "public String a; @JsonProperty(\"a.b\") public String b;"),
        members(
            DUPLICATE_NAME,
            "stored at \"cents\"",
            "public int cents; @JsonUnwrapped public Money money;" + money),
        members(
            SUBTYPE_CONFLICT,
            "Make them alike",
            "public P p; @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface P {} record A(int v) implements P {} record B(String v) implements P {}"),
        members(
            SUBTYPE_CONFLICT,
            "Make them alike",
            "public P p; @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface P {} record A(String v) implements P {} record B(List<String> v) implements P {}"),
        members(
            UNKNOWN_PROPERTY,
            "Did you mean \"all\"?",
            "@Mapping(copyTo = \"al\") public String name; public String all;"),
        members(
            BAD_REFERENCE,
            "of the same type",
            "@Mapping(copyTo = \"count\") public String name; public int count;"),
        members(
            BAD_REFERENCE,
            "name a GeoPoint",
            "@Completion(places = @GeoContext(name = \"a\", from = \"b\")) public String name; public String b;"),
        source(
            RECURSIVE_TYPE,
            "Doc.author -> Author.books -> app.Doc. Put @Depth",
            DOCUMENT + "record Doc(Author author) { record Author(\nList<Doc> books) {} }"),
        members(
            RECURSIVE_TYPE,
            "Node.next",
            "public Node<?> first; static class Node<T extends Node<T>> { public T next; }"),
        source(TOO_LARGE, "20 levels", DOCUMENT + "\nrecord Doc(@Depth(20) Doc next) {}"),
        source(
            TOO_LARGE,
            "10000 paths",
            DOCUMENT
                + "\nrecord Doc(@Depth(4) Doc a, @Depth(4) Doc b, @Depth(4) Doc c, @Depth(4) Doc d) {}"),
        members(
            UNSUPPORTED_JACKSON,
            "Replace it with a @Codec",
            "@JsonSerialize(using = com.fasterxml.jackson.databind.ser.std.ToStringSerializer.class) public DayOfWeek day;"),
        members(
            BAD_OPEN_OBJECT,
            "must give a Map",
            "@JsonAnyGetter public String getRest() { return null; }"),
        source(
            UNSUPPORTED_JACKSON,
            "It is Jackson 3's",
            DOCUMENT
                + "\n@tools.jackson.databind.annotation.JsonSerialize(using = tools.jackson.databind.ser.std.ToStringSerializer.class)\nclass Doc {}"),
        source(
            UNSUPPORTED_JACKSON,
            "PropertyNamingStrategies",
            DOCUMENT
                + "\n@JsonNaming(Doc.Own.class)\nclass Doc { @SuppressWarnings(\"serial\") static class Own extends com.fasterxml.jackson.databind.PropertyNamingStrategy {} }"),
        members(
            JACKSON_VERSIONS_DIFFER,
            "as \"url\", but Jackson 3 as \"URL\"",
            "public String getURL() { return null; }"),
        members(
            NO_TYPE_ID,
            "Add @JsonTypeInfo",
            "public P p; sealed interface P {} record A(int v) implements P {}"));
  }

  private static Case index(String name, String says) {
    return source(BAD_INDEX_NAME, says, "@Document(\nindex = \"" + name + "\")\nclass Doc {}");
  }

  private static Case date(String format, String says) {
    return members(
        BAD_DATE_FORMAT, says, "@DateTime(format = \"" + format + "\") public Instant at;");
  }
}
