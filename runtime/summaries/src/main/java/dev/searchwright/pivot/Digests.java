package dev.searchwright.pivot;

import com.fasterxml.jackson.core.JsonToken;
import dev.searchwright.internal.json.CanonicalJson;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.schema.FieldRules;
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
final class Digests {
  private Digests() {}

  /** Each part follows its length, so that no two lists run together into the same bytes. */
  static String of(List<@Nullable String> parts) {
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
  static String id(List<String> prefix, List<SummaryColumn> groups, List<String> key) {
    Map<String, @Nullable String> byName = new TreeMap<>();
    for (int i = 0; i < groups.size(); i++) {
      SummaryColumn group = groups.get(i);
      JsonIn part = Json.read(key.get(i));
      // The last digits of a scaled float depend on how an engine divides.
      boolean isScaled =
          group.type.equals("terms")
              && FieldRules.scalingFactor(group.source) > 0
              && !part.isNull();
      byName.put(
          group.target.path(), text(isScaled ? FieldRules.narrowed(group.source, part) : part));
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

  /** Covers all that decides a job's rows, and nothing that decides only when or how fast. */
  static String fingerprint(SummaryPlan<?> plan) {
    List<@Nullable String> parts = new ArrayList<>();
    parts.add(plan.source.indexName());
    parts.add(plan.query.isAbsent() ? null : CanonicalJson.of(Fragment.of(plan.query)));
    parts.add(plan.sync == null ? null : plan.sync.path());
    List<String> columns = new ArrayList<>();
    for (SummaryColumn column : plan.columns) {
      columns.add(column.target.path() + "=" + Json.text(column, null));
    }
    Collections.sort(columns);
    parts.addAll(columns);
    return of(parts);
  }
}
