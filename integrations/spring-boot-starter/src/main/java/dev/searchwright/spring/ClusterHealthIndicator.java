package dev.searchwright.spring;

import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.json.JsonIn;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.AbstractHealthIndicator;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.Status;

/** Reports the colour of the cluster. */
final class ClusterHealthIndicator extends AbstractHealthIndicator {
  private static final Call HEALTH = Call.of(Call.Effect.READ, "GET", "_cluster", "health");

  private final Supplier<@Nullable SearchClient> client;

  /** The supplier gives null if there are several clients, and none of them is the primary. */
  ClusterHealthIndicator(Supplier<@Nullable SearchClient> client) {
    super("The health check of the search cluster failed");
    this.client = client;
  }

  @Override
  protected void doHealthCheck(Health.Builder health) {
    SearchClient only = client.get();
    if (only == null) {
      health.unknown().withDetail("reason", "No SearchClient bean is the primary one");
      return;
    }
    try {
      String colour =
          Clients.sender(only).send(HEALTH, in -> in.requiredMember("status", JsonIn::text));
      health
          .status(colour.equals("red") ? Status.OUT_OF_SERVICE : Status.UP)
          .withDetail("status", colour);
    } catch (SearchException e) {
      if (!isWithheld(e)) {
        throw e;
      }
      health.unknown().withDetail("reason", String.valueOf(e.getMessage()));
    }
  }

  /** A user without the right to monitor, or of Elastic Serverless, can search all the same. */
  private static boolean isWithheld(SearchException refusal) {
    String type = refusal.type().orElse("");
    return (refusal.status() == 403 && type.equals("security_exception"))
        || type.equals("api_not_available_exception");
  }
}
