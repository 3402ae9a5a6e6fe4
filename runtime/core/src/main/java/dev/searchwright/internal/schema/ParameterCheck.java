package dev.searchwright.internal.schema;

import dev.searchwright.internal.base.Lists;
import dev.searchwright.internal.codec.Codecs;
import dev.searchwright.internal.codec.FieldCodec;
import dev.searchwright.internal.codec.RangeCodec;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonObjects;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;

/**
 * Compares the parameters of one field with the live ones. Only what would make a search wrong is a
 * difference: an index may be able to do more than the class asks of it.
 *
 * @param differs takes what the class declares and what the index has
 */
record ParameterCheck(FieldModel<?> field, LiveField live, BiConsumer<String, String> differs) {
  private static final String NONE = "none";
  private static final String DEFAULT_DATES = "strict_date_optional_time||epoch_millis";

  void run() {
    BiPredicate<String, String> isOn = (expected, actual) -> actual.equals("true");
    check("enabled", "true", isOn);
    check("index", "true", isOn);
    check(
        "doc_values",
        "true",
        isOn.or((expected, actual) -> field.type() == MappingType.SEARCH_AS_YOU_TYPE));
    check("fielddata", "false", isOn);
    check("normalizer", NONE, String::equals);
    check("ignore_above", NONE, (expected, actual) -> number(actual) >= number(expected));
    check("null_value", NONE, ParameterCheck::isClose);
    check("scaling_factor", NONE, (expected, actual) -> number(actual) == number(expected));
    check(
        "index_options",
        "positions",
        (expected, actual) -> field.type() != MappingType.TEXT || actual.equals("offsets"));
    // What the class does not name is the index's to choose.
    BiPredicate<String, String> unnamed = (expected, actual) -> expected.equals(NONE);
    check(
        "analyzer",
        NONE,
        unnamed.or(
            (expected, actual) -> actual.equals(NONE) && expected.matches("default|standard")));
    check(
        "search_analyzer",
        NONE,
        unnamed.or(
            (expected, actual) ->
                actual.equals(NONE) && expected.equals(live.parameter("analyzer", "standard"))));
    check(
        "locale",
        NONE,
        unnamed.or((expected, actual) -> actual.equals(NONE) || actual.startsWith("en")));
    check(
        "copy_to",
        NONE,
        unnamed.or((expected, actual) -> members(actual).containsAll(members(expected))));
    check("contexts", NONE, (expected, actual) -> contexts(actual).equals(contexts(expected)));
    check("dims", NONE, (expected, actual) -> expected.equals(live.parameter("dimension", NONE)));
    check("similarity", NONE, unnamed.or((expected, actual) -> actual.equals(NONE)));
    String similarity = field.parameters().text("similarity");
    if (similarity != null && live.type().equals("knn_vector")) {
      checkSpace(MappingWriter.spaceType(similarity));
    }
    if (field.isDate()) {
      check("format", DEFAULT_DATES, this::readsOurDates);
    }
  }

  private void check(String name, String standard, BiPredicate<String, String> suffices) {
    Fragment declared = field.parameters().get(name);
    String expected = declared == null ? standard : Json.plain(declared);
    String actual = live.parameter(name, standard);
    if (!expected.equals(actual) && !suffices.test(expected, actual)) {
      differs.accept(name + " " + expected, name + " " + actual);
    }
  }

  /** OpenSearch has the similarity in the field's method or beside it, and l2 by default. */
  private void checkSpace(String expected) {
    String inMethod = JsonObjects.of(live.parameter("method", "{}")).get("space_type");
    String actual = inMethod == null ? live.parameter("space_type", "l2") : Json.unquoted(inMethod);
    if (!actual.equals(expected)) {
      differs.accept("space_type " + expected, "space_type " + actual);
    }
  }

  private boolean readsOurDates(String expected, String actual) {
    FieldCodec<?> codec =
        field.codec() instanceof RangeCodec<?> range ? range.ends() : field.codec();
    return Codecs.datesAgree(
        codec, expected.split("\\|\\|", -1)[0], List.of(actual.split("\\|\\|", -1)));
  }

  /** A number; infinite for none, and NaN for other text. */
  private static double number(String text) {
    return text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
        ? Double.parseDouble(text)
        : text.equals(NONE) ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** An engine reports a fraction as its field stores it, which may have only three digits. */
  private static boolean isClose(String expected, String actual) {
    return actual.contains(".")
        && Math.abs(number(actual) - number(expected)) <= Math.abs(number(actual)) / 1000;
  }

  private static Set<String> members(String flatJson) {
    return new HashSet<>(Arrays.asList(flatJson.split("[\\[\\]{},]", -1)));
  }

  /** The engines report a context's members in another order, and its type in capitals. */
  private static Set<Set<String>> contexts(String json) {
    String alike = json.replace("\"CATEGORY\"", "\"category\"").replace("\"GEO\"", "\"geo\"");
    return new HashSet<>(
        Lists.map(Arrays.asList(alike.split("(?<=}),", -1)), ParameterCheck::members));
  }
}
