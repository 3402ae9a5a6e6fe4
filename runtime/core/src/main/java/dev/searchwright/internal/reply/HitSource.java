package dev.searchwright.internal.reply;

import dev.searchwright.SearchException;
import dev.searchwright.internal.binding.BindingException;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.SourceReader;
import dev.searchwright.internal.schema.FieldModel;
import org.jspecify.annotations.Nullable;

/** What became of a hit's {@code _source}. A failure is kept until the document is asked for. */
public sealed interface HitSource<D> {
  /** For a hit that came without {@code _source}. */
  static <D> HitSource<D> absent() {
    return new Absent<>();
  }

  /**
   * Reads a document or a nested element, and leaves the reader on its last token.
   *
   * @param id the hit's id; empty if that has not come yet
   * @throws SearchException only if the reply itself is broken
   */
  static <D> HitSource<D> read(JsonIn in, FieldModel<D> model, String id) {
    if (in.isNull()) {
      return absent();
    }
    return id.isEmpty() ? new Early<>(in.rawValue(), model, in.sources()) : bind(in, model, id);
  }

  private static <D> HitSource<D> bind(JsonIn in, FieldModel<D> model, String id) {
    try {
      return new Bound<>(in.sources().read(in, model.path(), model.storage().type(), id));
    } catch (BindingException e) {
      return new Unbound<>(e);
    }
  }

  /** The document, or a failure that names it. */
  D document(String index, String id);

  /** The start of a message about a document. */
  static String named(String index, String id) {
    return "Document \"" + id + "\" of index " + index;
  }

  /** The failure of asking a hit for what only its source has. */
  static SearchException lacking(String index, String id) {
    return new SearchException(
        named(index, id)
            + " came without \"_source\": the index does not keep it, or the search did not fetch"
            + " it. Use the id and score of its hit");
  }

  /** A document. */
  record Bound<D>(D value) implements HitSource<D> {
    @Override
    public D document(String index, String id) {
      return value;
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A source that does not fit the class. */
  record Unbound<D>(BindingException failure) implements HitSource<D> {
    @Override
    public D document(String index, String id) {
      throw new SearchException(named(index, id) + ": " + failure.getMessage(), failure);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Unbound<?> && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
      return toString().hashCode();
    }

    @Override
    public String toString() {
      return String.valueOf(failure.getMessage());
    }
  }

  /** No source. */
  record Absent<D>() implements HitSource<D> {
    @Override
    public D document(String index, String id) {
      throw lacking(index, id);
    }

    @Override
    public String toString() {
      return "no source";
    }
  }

  /** A source that came before its id, which no engine does, but a proxy might. */
  record Early<D>(String json, FieldModel<D> model, SourceReader sources) implements HitSource<D> {
    @Override
    public D document(String index, String id) {
      return bind(Json.read(json).withSources(sources), model, id).document(index, id);
    }

    @Override
    public String toString() {
      return json;
    }
  }
}
