package dev.searchwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.SearchException;
import dev.searchwright.client.SearchClient;
import dev.searchwright.internal.http.Call;
import dev.searchwright.internal.http.Clients;
import dev.searchwright.internal.json.JsonIn;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLHandshakeException;

/** Reads from a live index, alias, pattern or data stream. It changes nothing. */
final class Cluster {
  private final SearchClient client;
  private final String index;

  Cluster(SearchClient client, String index) {
    if (index.startsWith("_") && !index.equals("_all")) {
      throw new IllegalArgumentException(
          "searchwright.index must not start with _, but is " + index);
    }
    this.client = client;
    this.index = index;
  }

  /** One for each index, in the order of their names, which is that of a rollover's generations. */
  List<Definition> definitions(Notes notes) {
    JsonNode mappings;
    try {
      mappings = send(read("GET", "_mapping"));
    } catch (SearchException e) {
      throw new IllegalArgumentException(
          "Cannot read the mapping of " + index + ": " + e.getMessage() + advice(e), e);
    }
    JsonNode settings = settings(notes);
    List<Definition> definitions = new ArrayList<>();
    Trees.members(mappings)
        .forEach(
            (name, body) -> {
              if (body.path("mappings").isObject()) {
                definitions.add(
                    Definition.of(
                        name, body.path("mappings"), settings.path(name).path("settings")));
              }
            });
    if (definitions.isEmpty()) {
      throw new IllegalArgumentException(
          "No index matches " + index + ". GET /_cat/indices lists those that there are");
    }
    return definitions;
  }

  private JsonNode settings(Notes notes) {
    try {
      return send(read("GET", "_settings").param("flat_settings", "true"));
    } catch (SearchException e) {
      notes.warn(
          "The settings of "
              + index
              + " cannot be read, so its analyzers are not copied: "
              + e.getMessage());
      return MissingNode.getInstance();
    }
  }

  private static String advice(SearchException e) {
    if (e.status() == 401 || e.status() == 403) {
      return ". Name a server of settings.xml with -Dsearchwright.server, or set SEARCHWRIGHT_USERNAME and SEARCHWRIGHT_PASSWORD, or SEARCHWRIGHT_API_KEY";
    }
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof SSLHandshakeException) {
        return ". If the cluster has its own certificate authority, give it with -Dsearchwright.ca=file";
      }
    }
    return "";
  }

  /** The hits of a search. The same copies of the shards answer each time, so their order holds. */
  List<JsonNode> search(ObjectNode body) {
    body.put("track_total_hits", false).putArray("sort").add("_doc");
    Call call =
        read("POST", "_search")
            .param("preference", "searchwright")
            .param("allow_partial_search_results", "false");
    return Trees.elements(
        send(call.json(body.toString().getBytes(StandardCharsets.UTF_8)))
            .path("hits")
            .path("hits"));
  }

  private Call read(String method, String api) {
    return Call.of(Call.Effect.READ, method, index, api);
  }

  private JsonNode send(Call call) {
    return Clients.sender(client)
        .send(
            call,
            in -> {
              try {
                return Trees.JSON.<JsonNode>readTree(in.parser());
              } catch (IOException e) {
                throw JsonIn.unreadable(e);
              }
            });
  }
}
