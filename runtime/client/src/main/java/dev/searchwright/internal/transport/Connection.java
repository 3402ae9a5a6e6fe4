package dev.searchwright.internal.transport;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Sender;
import dev.searchwright.internal.http.VectorRequests;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import java.lang.System.Logger;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all of a client's requests share: its nodes, transport, limits and dialect. */
public final class Connection implements Sender {
  public static final Logger LOG = System.getLogger("dev.searchwright.client");

  final Nodes nodes;
  final Wire wire;
  final Carrier carrier;
  final Credentials credentials;
  final DialectProbe probe;
  final List<Supplier<Consumer<Receipt>>> listeners;
  private final Backoff backoff;
  private final VectorRequests vectors = new VectorRequests();
  private volatile Secrets latestSecrets;
  private volatile boolean closed;

  public Connection(
      Nodes nodes,
      Wire wire,
      Carrier carrier,
      Credentials credentials,
      Backoff backoff,
      @Nullable Dialect dialect,
      Bindings mapper,
      List<Supplier<Consumer<Receipt>>> listeners) {
    this.nodes = nodes;
    this.wire = wire;
    this.carrier = carrier;
    this.credentials = credentials;
    this.backoff = backoff;
    this.listeners = List.copyOf(listeners);
    this.latestSecrets = credentials.secrets();
    this.probe = new DialectProbe(this, dialect, mapper);
  }

  @Override
  public <T> T send(Call call, Function<JsonIn, T> decoder) {
    return vectors.send(call, each -> new Delivery(this, each).send(decoder));
  }

  /** Decodes a part of a call's reply that was set aside, such as one answer of many. */
  public <T> T decode(Call call, byte[] part, Function<JsonIn, T> decoder) {
    return wire.decode(call, part, decoder, latestSecrets);
  }

  @Override
  public Dialect dialect() {
    return probe.ask();
  }

  @Override
  public byte[] bytes(Fragment body) {
    return Json.bytesFor(probe, body);
  }

  @Override
  public SearchException withoutSecrets(SearchException failure) {
    return latestSecrets.hide(failure);
  }

  Credentials.Authorized authorize(Call call, WireRequest request) {
    try {
      Credentials.Authorized authorized = credentials.authorize(request);
      latestSecrets = authorized.secrets();
      return authorized;
    } catch (RuntimeException e) {
      throw new NoCredentialsException(call, e);
    }
  }

  public Backoff backoff() {
    return backoff;
  }

  public void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The client is closed");
    }
  }

  public void close() {
    closed = true;
    carrier.close();
  }

  /** Returns the nodes' addresses, without credentials. */
  @Override
  public String toString() {
    return nodes.toString();
  }
}
