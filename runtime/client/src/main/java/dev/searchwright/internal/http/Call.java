package dev.searchwright.internal.http;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request to the engine. */
public final class Call {
  public final String method;

  /** Encoded, with its query string. */
  public final String path;

  public final Effect effect;

  /** One JSON value, or lines of them if {@link #lines}. */
  public final byte @Nullable [] body;

  public final boolean lines;

  /** A reply outside 2xx that has this member is a result too, as a 404 with "found" is. */
  public final @Nullable String resultMember;

  /** The indexes that it is about, where the path does not name them. */
  public final @Nullable String subject;

  private Call(
      String method,
      String path,
      Effect effect,
      byte @Nullable [] body,
      boolean lines,
      @Nullable String resultMember,
      @Nullable String subject) {
    this.method = method;
    this.path = path;
    this.effect = effect;
    this.body = body;
    this.lines = lines;
    this.resultMember = resultMember;
    this.subject = subject;
  }

  /** What a request does to the cluster, which decides when it may be sent again. */
  public enum Effect {
    /** Changes no data. */
    READ,
    /** Leaves the same state, and gives as good an answer, when it is repeated. */
    IDEMPOTENT,
    /** Is repeated only if it certainly was not applied. */
    ONCE,
    /** As {@link #ONCE}, and may have been applied in part even when it is refused with 429. */
    STEPWISE
  }

  /** A request without a body, to the path of these segments. Each is encoded as one segment. */
  public static Call of(Effect effect, String method, String... segments) {
    StringBuilder path = new StringBuilder();
    for (String segment : segments) {
      Urls.encode(segment, path.append('/'));
    }
    return new Call(method, path.toString(), effect, null, false, null, null);
  }

  /** Adds a query parameter, unless its value is null. */
  public Call param(String name, @Nullable String value) {
    if (value == null) {
      return this;
    }
    StringBuilder longer = new StringBuilder(path).append(path.indexOf('?') < 0 ? '?' : '&');
    Urls.encode(value, longer.append(name).append('='));
    return new Call(method, longer.toString(), effect, body, lines, resultMember, subject);
  }

  /** Adds query parameters, in the map's order. */
  public Call params(Map<String, String> parameters) {
    Call call = this;
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      call = call.param(parameter.getKey(), parameter.getValue());
    }
    return call;
  }

  public Call json(byte[] value) {
    return new Call(method, path, effect, value, false, resultMember, subject);
  }

  public Call lines(byte[] values) {
    return new Call(method, path, effect, values, true, resultMember, subject);
  }

  public Call accepting(String member) {
    return new Call(method, path, effect, body, lines, member, subject);
  }

  Call at(String otherPath) {
    return new Call(method, otherPath, effect, body, lines, resultMember, subject);
  }

  /** Names the indexes for a listener, where the path does not. */
  public Call about(String indexes) {
    return new Call(method, path, effect, body, lines, resultMember, indexes);
  }

  /** The path without its query string. */
  public String route() {
    int query = path.indexOf('?');
    return query < 0 ? path : path.substring(0, query);
  }

  /** Returns the method and path, as messages show them. */
  @Override
  public String toString() {
    return method + " " + route();
  }
}
