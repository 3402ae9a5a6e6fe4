package dev.searchwright.internal.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.index.Difference.Remedy;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Compares the parameters of one field with the live ones. Only what would make a search or a write
 * wrong is a difference: an index may be able to do more than the class asks of it.
 */
final class ParameterCheck {
  private static final String NONE = "none";
  private static final String DEFAULT_DATES = "strict_date_optional_time||epoch_millis";
  private static final BiPredicate<String, String> IS_ON =
      (expected, actual) -> actual.equals("true");

  /** What the class does not name is the index's to choose. */
  private static final BiPredicate<String, String> UNNAMED =
      (expected, actual) -> expected.equals(NONE);

  private final Fit fit;
  private final FieldModel<?> field;
  private final String path;
  private final LiveField declared;
  private final LiveField live;

  ParameterCheck(Fit fit, FieldModel<?> field, String path, ObjectNode declared, LiveField live) {
    this.fit = fit;
    this.field = field;
    this.path = path;
    this.declared = new LiveField(declared);
    this.live = live;
  }

  /**
   * Returns the parameters that the engines report in a form of their own, which only this check
   * can compare.
   */
  Set<String> run() {
    check("enabled", "true", IS_ON);
    check("index", "true", IS_ON);
    // The engine refuses to sort by these, and says why.
    check(
        "doc_values",
        "true",
        IS_ON.or((expected, actual) -> live.type().matches("search_as_you_type|wildcard|.*text")));
    check("fielddata", "false", IS_ON);
    check("positive_score_impact", "true", String::equals);
    check("ignore_malformed", "false", IS_ON);
    check(
        "normalizer",
        NONE,
        (expected, actual) -> expected.equals(NONE) && actual.equals("default"));
    check(
        "ignore_above",
        NONE,
        (expected, actual) -> number(actual) >= Math.min(Integer.MAX_VALUE, number(expected)));
    check("null_value", NONE, ParameterCheck::isClose);
    check("scaling_factor", NONE, (expected, actual) -> number(actual) == number(expected));
    check("value", NONE, UNNAMED.or((expected, actual) -> actual.equals(NONE)));
    check(
        "index_options",
        "positions",
        (expected, actual) ->
            field.type() != MappingType.TEXT
                || !live.type().equals("text")
                || actual.matches("positions|offsets"));
    check(
        "analyzer",
        NONE,
        UNNAMED.or(
            (expected, actual) -> actual.equals(NONE) && expected.matches("default|standard")));
    check(
        "search_analyzer",
        NONE,
        UNNAMED.or(
            (expected, actual) ->
                actual.equals(NONE) && expected.equals(live.parameter("analyzer", "standard"))));
    check(
        "locale",
        NONE,
        UNNAMED.or((expected, actual) -> actual.equals(NONE) || actual.startsWith("en")));
    check(
        "copy_to",
        NONE,
        UNNAMED.or(
            (expected, actual) ->
                values(live, "copy_to").containsAll(values(declared, "copy_to"))));
    check("contexts", NONE, (expected, actual) -> contexts(live).equals(contexts(declared)));
    if (field.isDate()) {
      check("format", DEFAULT_DATES, this::readsOurDates);
    }
    return Set.of(
        "null_value", "analyzer", "search_analyzer", "locale", "copy_to", "contexts", "format");
  }

  private void check(String name, String standard, BiPredicate<String, String> suffices) {
    String expected = declared.parameter(name, standard);
    String actual = live.parameter(name, standard);
    if (expected.equals(actual) || suffices.test(expected, actual)) {
      return;
    }
    Remedy remedy = DeclaredParameters.remedy(name);
    fit.harm(path, name + " " + expected, name + " " + actual, remedy);
    if (!declared.type().equals(live.type()) && remedy == Remedy.NEW_INDEX) {
      // A look-alike may not have this parameter.
      live.node().retain("fields").setAll(declared.node().deepCopy());
    } else if (name.equals("copy_to")) {
      Set<JsonNode> targets = values(live, name);
      targets.addAll(values(declared, name));
      live.node().putArray(name).addAll(targets);
    } else if (declared.node().has(name)) {
      live.node().set(name, declared.node().get(name));
    } else {
      live.node().remove(name);
    }
  }

  private boolean readsOurDates(String expected, String actual) {
    FieldCodec<?> codec =
        field.codec() instanceof RangeCodec<?> range ? range.ends() : field.codec();
    return codec.timeline() != null
        && Codecs.datesAgree(
            codec, expected.split("\\|\\|", -1)[0], List.of(actual.split("\\|\\|", -1)));
  }

  /** A number; infinite for none, and NaN for other text. */
  private static double number(String text) {
    return text.matches("-?\\d+(\\.\\d+)?(E[-+]?\\d+)?")
        ? Double.parseDouble(text)
        : text.equals(NONE) ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** An engine reports a fraction as its field stores it, which may have only three digits. */
  private static boolean isClose(String expected, String actual) {
    return actual.contains(".")
        && Math.abs(number(actual) - number(expected)) <= Math.abs(number(actual)) / 1000;
  }

  private static Set<JsonNode> values(LiveField field, String name) {
    return new LinkedHashSet<>(Trees.elements(field.node().path(name)));
  }

  /** The engines report a context's type in capitals. */
  private static Set<JsonNode> contexts(LiveField field) {
    return new HashSet<>(
        Lists.map(
            values(field, "contexts"),
            context ->
                Trees.copy(context)
                    .put("type", context.path("type").asText().toLowerCase(Locale.ROOT))));
  }
}
