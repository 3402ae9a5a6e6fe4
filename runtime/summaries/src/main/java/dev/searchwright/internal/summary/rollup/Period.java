package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.summary.source.Filters;
import java.time.Instant;
import java.util.Map;

/**
 * The time from one moment up to but not including another, in which intervals are calculated
 * again.
 *
 * @param keeps whether an interval stays as it is if the source has nothing in it
 */
record Period(Instant from, Instant until, boolean keeps) {
  static Period read(JsonIn in) {
    Map<String, String> members = JsonObjects.of(in);
    return new Period(
        Instant.parse(JsonObjects.text(members, "from")),
        Instant.parse(JsonObjects.text(members, "until")),
        Boolean.parseBoolean(members.get("keeps")));
  }

  void write(JsonOut out) {
    out.begin().put("from", from.toString()).put("until", until.toString());
    if (keeps) {
      out.put("keeps", true);
    }
    out.end();
  }

  Fragment on(String path) {
    return Filters.between(path, from, until);
  }
}
