package dev.searchwright.processor;

import static dev.searchwright.processor.DiagnosticsTest.members;
import static dev.searchwright.processor.DiagnosticsTest.source;
import static dev.searchwright.processor.diagnostic.Problem.BAD_DATE_FORMAT;
import static dev.searchwright.processor.diagnostic.Problem.BAD_OPEN_OBJECT;
import static dev.searchwright.processor.diagnostic.Problem.BAD_REFERENCE;
import static dev.searchwright.processor.diagnostic.Problem.BAD_SETTING;
import static dev.searchwright.processor.diagnostic.Problem.CONFLICTING_ANNOTATIONS;
import static dev.searchwright.processor.diagnostic.Problem.DUPLICATE_NAME;
import static dev.searchwright.processor.diagnostic.Problem.RECURSIVE_TYPE;
import static dev.searchwright.processor.diagnostic.Problem.TOO_LARGE;
import static dev.searchwright.processor.diagnostic.Problem.UNKNOWN_PROPERTY;
import static dev.searchwright.processor.diagnostic.Problem.WRONG_TYPE;

import dev.searchwright.processor.DiagnosticsTest.Case;
import dev.searchwright.processor.diagnostic.Problem;
import java.util.List;

/** The diagnostics of aliases, sub-fields, open maps and parameters that are passed through. */
final class MappingCases {
  private MappingCases() {}

  static List<Case> all() {
    return List.of(
        members(
            CONFLICTING_ANNOTATIONS,
            "@Id(inSource = false) and @Text",
            "@Id(inSource = false) @Text public String id;"),
        members(
            BAD_DATE_FORMAT,
            "what a long counts",
            "@DateTime(format = \"yyyyMMdd\") public long day;"),
        members(
            WRONG_TYPE,
            "an enum whose @JsonValue",
            "@Numeric(NumberType.INTEGER) public DayOfWeek day;"),
        members(BAD_SETTING, "is not one of", "@ConstantKeyword(\"monday\") public DayOfWeek day;"),
        members(
            BAD_SETTING,
            "does not apply to a keyword",
            "@Mapping(ignoreMalformed = true) public String name;"),
        parameters("{'norms': no}", "must be one JSON object"),
        parameters("{'ignore_above': 5}", "set by an annotation too"),
        parameters("{'fields': {}}", "Declare that with @SubField"),
        parameters("{'type': 'join'}", "leaves nothing to map"),
        root("parameters = \"{'properties': {}}\"", "come from the class"),
        root("dynamicTemplates = \"[{'match': '*'}]\"", "is not a template"),
        members(
            WRONG_TYPE,
            "not an object, map or vector",
            "@SubField(name = \"a\") public Map<String, String> labels;"),
        members(
            DUPLICATE_NAME,
            "\"name.a\"",
            "@SubField(name = \"a\") @SubField(name = \"a\", analyzer = \"english\") public String name;"),
        members(
            BAD_SETTING,
            "does not apply to a long sub-field",
            "@SubField(name = \"a\", type = SubFieldType.LONG, ignoreAbove = 3) public String name;"),
        members(
            BAD_SETTING,
            "scaling_factor",
            "@SubField(name = \"a\", type = SubFieldType.SCALED_FLOAT) public double price;"),
        alias(UNKNOWN_PROPERTY, "Did you mean \"name\"", "nmae"),
        alias(BAD_REFERENCE, "name a mapped value", "parts"),
        alias(BAD_REFERENCE, "the same nested path", "parts.size"),
        members(WRONG_TYPE, "Put it on a Map", "@Open public String name;"),
        members(
            BAD_SETTING,
            "would refuse every key",
            "@Open @Mapping(dynamic = Dynamic.STRICT) public Map<String, Long> m;"),
        members(
            CONFLICTING_ANNOTATIONS,
            "no value is mapped",
            "@Open @Text @Mapping(dynamic = Dynamic.FALSE) public Map<String, String> m;"),
        members(
            BAD_OPEN_OBJECT,
            "no nested path, vector",
            "@Open public Map<String, P> m; static class P { @Completion public String hint; }"),
        members(
            BAD_OPEN_OBJECT,
            "is STRICT",
            "@Mapping(dynamic = Dynamic.STRICT) public P p; static class P { @JsonAnyGetter Map<String, Object> rest; }"),
        members(
            BAD_OPEN_OBJECT,
            "is unwrapped",
            "@JsonUnwrapped public P p; static class P { @JsonAnyGetter Map<String, Object> rest; }"),
        members(RECURSIVE_TYPE, "Doc.children", "@Open public Map<String, Doc> children;"),
        source(
            TOO_LARGE,
            "20 levels",
            "\n@Document(index = \"docs\") class Doc { @Open public M m; interface M extends Map<String, M> {} }"),
        members(
            BAD_SETTING,
            "m, km or mi",
            "@Completion(places = @GeoContext(name = \"a\", distance = \"far\")) public CompletionInput hint;"));
  }

  private static Case parameters(String json, String says) {
    return members(
        BAD_SETTING,
        says,
        "@Keyword(ignoreAbove = 3) @Mapping(parameters = \"" + json + "\") public String name;");
  }

  private static Case root(String member, String says) {
    return source(BAD_SETTING, says, "@Document(index = \"docs\",\n" + member + ")\nclass Doc {}");
  }

  private static Case alias(Problem problem, String says, String path) {
    return source(
        problem,
        says,
        "@Document(index = \"docs\")\n@FieldAlias(name = \"a\", path = \""
            + path
            + "\")\n"
            + "class Doc { public String name; @Nested public List<P> parts; static class P { public int size; } }");
  }
}
