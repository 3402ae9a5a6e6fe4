package dev.searchwright.internal.http;

import dev.searchwright.Dialect;
import dev.searchwright.SearchException;
import dev.searchwright.internal.http.Call.Effect;
import dev.searchwright.internal.schema.FieldModel;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Elasticsearch 9.2 leaves vectors out of a document unless they are asked for, and releases before
 * it refuse the question: in a get up to 9.1, and in a search up to 8.18. No reply says which
 * release it is from, so each kind of request asks until it is refused.
 */
public final class VectorRequests {
  private static final String PARAMETER = "_source_exclude_vectors";
  private static final Pattern IN_PATH =
      Pattern.compile(PARAMETER + "=false&|[?&]" + PARAMETER + "=false$");
  private static final Pattern IN_BODY =
      Pattern.compile("\"exclude_vectors\":false,|,?\"exclude_vectors\":false");

  private volatile boolean getsRefuse;
  private volatile boolean searchesRefuse;

  /** A get or multi-get that asks for the vectors, if the class has any. */
  public static Call asking(Call get, FieldModel<?> root, Sender sender) {
    return root.holdsVectors() && sender.dialect() == Dialect.ELASTICSEARCH
        ? get.param(PARAMETER, "false")
        : get;
  }

  /** Sends any call, without the question if the engine is too old for it. */
  public <T> T send(Call call, Function<Call, T> delivery) {
    boolean isGet = call.path.contains(PARAMETER);
    if (isGet ? getsRefuse : searchesRefuse && call.effect == Effect.READ) {
      return delivery.apply(plain(call, isGet));
    }
    try {
      return delivery.apply(call);
    } catch (SearchException e) {
      if (e.status() != 400
          || call.effect != Effect.READ
          || !String.valueOf(e.getMessage()).contains("exclude_vectors]")) {
        throw e;
      }
      T answer = delivery.apply(plain(call, isGet));
      if (isGet) {
        getsRefuse = true;
      } else {
        searchesRefuse = true;
      }
      return answer;
    }
  }

  private static Call plain(Call call, boolean isGet) {
    if (isGet) {
      return call.at(IN_PATH.matcher(call.path).replaceFirst(""));
    }
    if (call.body == null) {
      return call;
    }
    byte[] body =
        IN_BODY
            .matcher(new String(call.body, StandardCharsets.UTF_8))
            .replaceAll("")
            .getBytes(StandardCharsets.UTF_8);
    return call.lines ? call.lines(body) : call.json(body);
  }
}
