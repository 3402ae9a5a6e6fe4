package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.binding.BindingSource;
import dev.searchwright.internal.binding.Bindings;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.json.JsonOut;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.search.DocumentMapper;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * A document to percolate that was given without a mapper. A client sends it as that client would
 * store it.
 */
final class PercolatedDocument<T> implements Fragment {
  private final Target<T> type;
  private final T document;

  /** By the default mapper, as the document was when it was given. */
  private final String json;

  PercolatedDocument(Target<T> type, T document) {
    this.type = type;
    this.document = Checks.present(document, "A document");
    try {
      this.json = source(DocumentMapper.defaults(), type, document);
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          "The document to percolate needs your mapper: call percolateAll(documents, mapper). "
              + e.getMessage(),
          e);
    }
  }

  /** Without the join field of a parent or a child, which the index of queries does not have. */
  static <T> String source(Bindings mapper, Target<T> type, T document) {
    Binding<T> binding = Binding.of(mapper, type);
    String json = new String(binding.write(document), StandardCharsets.UTF_8);
    Relation relation = binding.relation();
    if (relation == null) {
      return json;
    }
    Map<String, String> members = JsonObjects.of(json);
    members.remove(relation.field().name());
    return JsonObjects.json(members);
  }

  @Override
  public void write(JsonOut out) {
    Bindings standard = DocumentMapper.defaults();
    if (!(out.engine() instanceof BindingSource client) || client.bindings().equals(standard)) {
      out.raw(json);
      return;
    }
    Checks.that(
        json.equals(source(standard, type, document)),
        "The document to percolate",
        "has changed since the query was made, and the client's mapper cannot write it as it was: call percolateAll(documents, mapper)");
    out.raw(source(client.bindings(), type, document));
  }
}
