package dev.searchwright.bench;

import java.util.List;

/** The values of one request. They differ from call to call, so that no request can be kept. */
record Input(String text, List<String> tags, double from, double to, int size) {
  static Input numbered(int n) {
    return new Input(
        "light laptop " + n % 997,
        List.of("tag-" + n % 10, "tag-" + (n + 1) % 10, "tag-" + (n + 2) % 10),
        n % 100 + 0.5,
        500 + n % 400 + 0.25,
        10 + n % 10);
  }

  Input withSize(int hits) {
    return new Input(text, tags, from, to, hits);
  }
}
