package dev.searchwright.pivot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.Dialect;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Replay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Answers with its replies in turn, and with the last from then on. Nothing is sent anywhere. */
final class JobsMock {
  static final String DONE = "{\"acknowledged\":true}";

  final List<String> calls = new ArrayList<>();
  final List<String> bodies = new ArrayList<>();

  static String notFound(String type) {
    return "{\"error\":{\"type\":\"" + type + "\",\"reason\":\"not_found\"},\"status\":404}";
  }

  static JsonNode tree(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  EngineJobs jobs(Dialect dialect, String... replies) {
    Deque<String> left = new ArrayDeque<>(List.of(replies));
    return new EngineJobs(
        Replay.builder(
                request -> {
                  calls.add(request.toString().replace("http://replay.invalid", ""));
                  bodies.add(new String(request.body(), StandardCharsets.UTF_8));
                  String reply = left.size() > 1 ? left.remove() : left.element();
                  return Exchange.response(reply.contains("not_found") ? 404 : 200, reply);
                })
            .dialect(dialect)
            .build());
  }

  JsonNode lastBody() {
    return tree(bodies.get(bodies.size() - 1));
  }
}
