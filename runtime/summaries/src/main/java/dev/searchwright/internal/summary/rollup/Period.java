package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.summary.source.Filters;
import java.time.Instant;
import java.util.Map;

/** The time from one moment up to but not including another. */
record Period(Instant from, Instant until) {
  static Period read(JsonIn in) {
    Map<String, String> ends = JsonObjects.of(in);
    return new Period(
        Instant.parse(JsonObjects.text(ends, "from")),
        Instant.parse(JsonObjects.text(ends, "until")));
  }

  void write(JsonOut out) {
    out.begin().put("from", from.toString()).put("until", until.toString()).end();
  }

  Fragment on(String path) {
    return Filters.between(path, from, until);
  }
}
