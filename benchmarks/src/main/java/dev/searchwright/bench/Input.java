package dev.searchwright.bench;

import java.util.List;
import java.util.stream.IntStream;

/** The values of one request. They differ from call to call, so that no request can be kept. */
record Input(String text, List<String> tags, double from, double to, int size) {
  /** One of 1,024 inputs that are made at the first call. */
  static Input inTurn(int call) {
    return Ready.INPUTS[call & (Ready.INPUTS.length - 1)];
  }

  private static final class Ready {
    static final Input[] INPUTS =
        IntStream.range(0, 1024).mapToObj(Input::numbered).toArray(Input[]::new);
  }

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
