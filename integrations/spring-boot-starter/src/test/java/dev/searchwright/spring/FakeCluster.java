package dev.searchwright.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.searchwright.client.Transport;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** A transport that opens no socket, notes each request and gives set replies. */
final class FakeCluster implements Transport {
  static final ApplicationContextRunner PLAIN =
      new ApplicationContextRunner()
          .withConfiguration(
              AutoConfigurations.of(
                  SearchwrightAutoConfiguration.class, SslAutoConfiguration.class));

  final List<Request> requests = new ArrayList<>();
  private final Map<String, Response> replies = new HashMap<>();

  /** An application whose client talks to this. */
  ApplicationContextRunner application(String... properties) {
    return PLAIN
        .withBean(
            "fake",
            SearchClientCustomizer.class,
            () -> builder -> builder.transport(this).retries(0, Duration.ofMillis(1)))
        .withPropertyValues(properties);
  }

  /** Answers the requests that start so, as in {@code GET /books}. The longest start counts. */
  FakeCluster answer(String start, int status, String json) {
    replies.put(
        start,
        new Response(
            status, Map.of("content-type", List.of("application/json")), json.getBytes(UTF_8)));
    return this;
  }

  FakeCluster refuse(String start, int status, String type) {
    return answer(
        start,
        status,
        "{\"error\":{\"type\":\"%s\",\"reason\":\"no\"},\"status\":%d}".formatted(type, status));
  }

  List<String> lines() {
    return requests.stream().map(FakeCluster::line).toList();
  }

  private static String line(Request request) {
    return request.method() + " " + request.uri().getPath();
  }

  @Override
  public Response send(Request request) throws IOException {
    requests.add(request);
    return replies.keySet().stream()
        .filter(line(request)::startsWith)
        .max(String::compareTo)
        .map(replies::get)
        .orElseThrow(() -> new ConnectException("Nothing answers " + line(request)));
  }
}
