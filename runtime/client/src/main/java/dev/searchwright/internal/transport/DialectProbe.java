package dev.searchwright.internal.transport;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.binding.BindingSource;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.json.JsonIn;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out which engine a client talks to: from any reply, or else by asking. */
final class DialectProbe implements BindingSource {
  private final Sender sender;
  private final Bindings mapper;
  private volatile @Nullable Dialect dialect;

  DialectProbe(Sender sender, @Nullable Dialect given, Bindings mapper) {
    this.sender = sender;
    this.mapper = mapper;
    this.dialect = given;
  }

  @Override
  public @Nullable Dialect known() {
    return dialect;
  }

  @Override
  public Bindings bindings() {
    return mapper;
  }

  @Override
  public boolean isClient() {
    return true;
  }

  /** Elasticsearch names itself in a header of each success, and OpenSearch 2 sends nothing. */
  void learn(WireReply reply, boolean enginesSuccess) {
    if (dialect != null) {
      return;
    }
    if (!reply.header("x-elastic-product").isEmpty()) {
      dialect = Dialect.ELASTICSEARCH;
    } else if (enginesSuccess || !reply.header("x-opensearch-version").isEmpty()) {
      dialect = Dialect.OPENSEARCH;
    }
  }

  @Override
  public Dialect ask() {
    if (dialect == null) {
      askForHealth();
    }
    return Objects.requireNonNull(dialect);
  }

  private void askForHealth() {
    try {
      sender.send(
          Call.of(Effect.READ, "GET", "_cluster", "health").param("local", "true"),
          JsonIn::skipObject);
    } catch (SearchException e) {
      int status = e.status();
      if (status / 100 != 4 || status == 401 || status == 429) {
        throw e;
      }
      if (dialect == null && e.type().equals(Optional.of("api_not_available_exception"))) {
        // Elastic Serverless says so of the routes that it leaves out.
        dialect = Dialect.ELASTICSEARCH;
      } else if (dialect == null) {
        askForUser(status == 403);
      }
    }
  }

  /** Elasticsearch lets any user call this route, which OpenSearch lacks. */
  private void askForUser(boolean healthWasForbidden) {
    try {
      sender.send(Call.of(Effect.READ, "GET", "_security", "_authenticate"), JsonIn::skipObject);
    } catch (SearchException e) {
      if (dialect != null) {
        return;
      }
      // Elasticsearch lacks it too with security off, but then it forbids nothing.
      if (!healthWasForbidden || (e.status() != 400 && e.status() != 405)) {
        throw new SearchException(
            "Cannot tell which engine this is: set dialect() on the client's builder, as in dialect(Dialect.OPENSEARCH) for Amazon's services or dialect(Dialect.ELASTICSEARCH) for Elastic's. "
                + e.getMessage(),
            e);
      }
      dialect = Dialect.OPENSEARCH;
    }
  }
}
