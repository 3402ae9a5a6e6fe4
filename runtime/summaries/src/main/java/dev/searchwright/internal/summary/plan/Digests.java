package dev.searchwright.internal.summary.plan;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.json.CanonicalJson;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.query.Query;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Document ids and the fingerprints of definitions. Both are stored, so neither may change. */
public final class Digests {
  private Digests() {}

  /** Each part follows its length, so that no two lists run together into the same bytes. */
  public static String of(List<? extends @Nullable String> parts) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    for (String part : parts) {
      String framed =
          part == null ? "-" : part.getBytes(StandardCharsets.UTF_8).length + ":" + part;
      digest.update(framed.getBytes(StandardCharsets.UTF_8));
    }
    return "1-" + Base64.getUrlEncoder().withoutPadding().encodeToString(digest.digest());
  }

  /** The id of a group: of the prefix, and the key's parts in the order of their stored names. */
  public static String id(List<String> prefix, List<Column> groups, List<String> key) {
    Map<String, @Nullable String> byName = new TreeMap<>();
    for (int i = 0; i < groups.size(); i++) {
      Column group = groups.get(i);
      JsonIn part = Json.read(key.get(i));
      // The last digits of a scaled float depend on how an engine divides.
      boolean isScaled =
          group.type() == ColumnType.TERMS
              && FieldRules.scalingFactor(group.source()) > 0
              && !part.isNull();
      byName.put(
          group.target().path(), text(isScaled ? FieldRules.narrowed(group.source(), part) : part));
    }
    List<@Nullable String> parts = new ArrayList<>(prefix);
    parts.addAll(byName.values());
    return of(parts);
  }

  /** A fraction is spelt out exactly, as JDKs differ in the digits that they print. */
  private static @Nullable String text(JsonIn part) {
    if (part.token() != JsonToken.VALUE_NUMBER_FLOAT) {
      return part.textOrNull();
    }
    // The engines keep the two zeros in groups of their own.
    return Double.compare(part.doubleValue(), -0.0) == 0
        ? "-0"
        : new BigDecimal(part.doubleValue()).toPlainString();
  }

  /**
   * Covers all that decides a job's groups and figures, and nothing that decides only when or how
   * fast.
   */
  public static String fingerprint(Plan<?> plan) {
    Timing.Sync sync = plan.timing().sync();
    List<@Nullable String> parts = new ArrayList<>();
    parts.add(plan.sourceName());
    parts.add(plan.query().isAbsent() ? null : canonical(plan.query()));
    parts.add(sync == null ? null : sync.field().path());
    parts.addAll(columnTexts(plan));
    return of(parts);
  }

  /** Covers the groups and metrics alone. */
  public static String columns(Plan<?> plan) {
    return of(columnTexts(plan));
  }

  private static List<String> columnTexts(Plan<?> plan) {
    List<String> texts = new ArrayList<>();
    for (Column column : plan.columns()) {
      Query<?> condition = column.condition();
      texts.add(
          column.target().path()
              + "="
              + Json.text(column, null)
              + (condition == null ? "" : canonical(condition)));
    }
    Collections.sort(texts);
    return texts;
  }

  private static String canonical(Query<?> query) {
    return CanonicalJson.of(Fragment.of(query));
  }
}
