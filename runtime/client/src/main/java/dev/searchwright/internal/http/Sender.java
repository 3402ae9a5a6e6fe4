package dev.searchwright.internal.http;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import java.util.function.Function;

/** Sends requests under the client's rules for failover, retries and limits. */
public interface Sender {
  /**
   * Sends a request and decodes its JSON reply.
   *
   * @throws SearchException for a refusal, and for a reply that the decoder cannot read
   */
  <T> T send(Call call, Function<JsonIn, T> decoder);

  /** The bytes of a request body. The engine is asked for its dialect only if the body needs it. */
  byte[] bytes(Fragment body);

  /** The dialect, which costs a request if no reply has told it yet. */
  Dialect dialect();

  /** A failure that was made from a reply's text, without the credentials that it may quote. */
  SearchException withoutSecrets(SearchException failure);
}
