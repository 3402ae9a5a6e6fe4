package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.internal.tree.SearchNode;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SortNode;
import dev.searchwright.internal.tree.Trees;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * OpenSearch cannot sort by a derived field, so the key becomes a script. A script's number is a
 * double and its string cannot be missing, so it gives a code: a string that sorts as the value
 * does. The codes are turned back as a hit is read, and no cursor or user sees one.
 */
public final class ComputedOrder {
  /** Starts each code. Unicode reserves it for such uses. */
  private static final String MARK = "\uFDD0";

  private static final String BEFORE_TEXTS = "0";
  private static final String TEXT = "1";
  private static final String AFTER_TEXTS = "2";
  private static final String WHOLE = "w";
  private static final String FRACTION = "f";
  private static final Pattern CODE =
      Pattern.compile(MARK + "(?:[02]|1(.*)|([wf])([0-9a-f]{16}))", Pattern.DOTALL);

  private static final String EXTREME =
      "def own = params.searchwright; int n = values.size(); if (n == 0) { return own.missing; }"
          + " def key = values[own.mode == 'min' ? 0 : n - 1]; ";
  private static final String OTHER_MODES =
      "def sum = values[0]; for (int i = 1; i < n; i++) { sum += values[i]; }"
          + " if (own.mode == 'sum') { key = sum; }"
          + " if (own.mode == 'avg') { key = %1$s((double) sum / n); }"
          + " if (own.mode == 'median') { key = values[n / 2];"
          + " if (n %% 2 == 0) { key = %1$s(((double) values[n / 2 - 1] + key) / 2); } } ";
  private static final String HEX =
      "String hex = Long.toHexString(bits ^ Long.MIN_VALUE);"
          + " return own.start + '0000000000000000'.substring(hex.length()) + hex;";

  private ComputedOrder() {}

  /** The search with a script for each key on a computed field, and with codes to start after. */
  static SearchNode byScripts(SearchNode search) {
    Fragment after = search.options().get("search_after");
    SearchNode started =
        after == null
            ? search
            : search.with(search.options().with("search_after", coded(after, search.sorts())));
    return Trees.rewrite(started, SortNode.class, ComputedOrder::byScript, SectionType.SORT);
  }

  private static Fragment coded(Fragment after, List<SortNode> keys) {
    List<String> values = new ArrayList<>(Json.read(after).list(JsonIn::rawValue));
    for (int i = 0; i < Math.min(values.size(), keys.size()); i++) {
      ComputedNode field = ComputedNode.of(keys.get(i).field());
      if (field != null) {
        String value = values.get(i);
        values.set(
            i,
            quoted(
                value.equals("null")
                    ? missing(field.valueType(), keys.get(i))
                    : code(field.valueType(), Json.unquoted(value))));
      }
    }
    return Fragment.array(values, Fragment::raw);
  }

  private static SortNode byScript(SortNode key) {
    ComputedNode field = ComputedNode.of(key.field());
    if (field == null || field.valueType() == MappingType.IP) {
      return key;
    }
    MappingType type = field.valueType();
    String statements =
        switch (type) {
          case KEYWORD -> "return own.start + key;";
          case BOOLEAN -> "long bits = key ? 1 : 0; " + HEX;
          case DOUBLE ->
              OTHER_MODES.formatted("")
                  + "long bits = Double.doubleToLongBits(key); bits ^= (bits >> 63) >>> 1; "
                  + HEX;
          default -> OTHER_MODES.formatted("Math.round") + "long bits = key; " + HEX;
        };
    String mode = key.options().text("mode");
    Options own =
        Options.NONE
            .with("mode", Objects.requireNonNullElse(mode, key.isDescending() ? "max" : "min"))
            .with("missing", missing(type, key))
            .with("start", start(type));
    return SortNode.of(
        SortNode.By.SCRIPT,
        null,
        "_script",
        Options.NONE
            .with("type", "string")
            .with("order", key.isDescending() ? "desc" : "asc")
            .with("script", ComputedScripts.then(field, EXTREME + statements, own)));
  }

  /** The code of what the engines sort a mapped field's missing value as. */
  private static String missing(MappingType type, SortNode key) {
    Fragment given = key.options().get("missing");
    String place = given == null ? "_last" : Json.plain(given);
    if (!place.equals("_last") && !place.equals("_first")) {
      return code(type, place);
    }
    boolean largest = place.equals("_last") != key.isDescending();
    return switch (type) {
      case KEYWORD -> MARK + (largest ? AFTER_TEXTS : BEFORE_TEXTS);
      case DOUBLE -> code(type, largest ? "Infinity" : "-Infinity");
      case BOOLEAN -> code(type, Integer.toString(largest ? Integer.MAX_VALUE : Integer.MIN_VALUE));
      default -> code(type, Long.toString(largest ? Long.MAX_VALUE : Long.MIN_VALUE));
    };
  }

  private static String start(MappingType type) {
    return MARK + (type == MappingType.KEYWORD ? TEXT : type.isFraction() ? FRACTION : WHOLE);
  }

  private static String code(MappingType type, String value) {
    if (type == MappingType.KEYWORD || type == MappingType.IP) {
      return start(type) + value;
    }
    long bits =
        type.isFraction()
            ? flipNegative(Double.doubleToLongBits(Double.parseDouble(value)))
            : Long.parseLong(value);
    return start(type) + HexFormat.of().toHexDigits(bits ^ Long.MIN_VALUE);
  }

  /** Makes the bits of doubles sort as longs, and undoes that. */
  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** A hit's array of sort values, with each code replaced by its value. */
  public static String decoded(String sortValues) {
    return "[" + String.join(",", Json.read(sortValues).list(ComputedOrder::value)) + "]";
  }

  private static String value(JsonIn in) {
    String json = in.rawValue();
    Matcher code = CODE.matcher(Json.unquoted(json));
    if (!code.matches()) {
      return json;
    }
    if (code.group(2) == null) {
      return code.group(1) == null ? "null" : quoted(code.group(1));
    }
    long bits = HexFormat.fromHexDigitsToLong(code.group(3)) ^ Long.MIN_VALUE;
    if (code.group(2).equals(WHOLE)) {
      return Long.toString(bits);
    }
    double number = Double.longBitsToDouble(flipNegative(bits));
    return Double.isFinite(number) ? Double.toString(number) : quoted(Double.toString(number));
  }

  private static String quoted(String text) {
    return Json.text(Fragment.of(text), null);
  }
}
