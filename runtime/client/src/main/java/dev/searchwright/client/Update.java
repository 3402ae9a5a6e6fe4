package dev.searchwright.client;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Binding;
import dev.searchwright.internal.documents.JoinedWrites;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.query.Field;
import dev.searchwright.search.Index;
import dev.searchwright.value.Script;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change to one stored document: new values for some fields, or a script. It is immutable: each
 * method returns a changed copy.
 *
 * <pre>{@code
 * client.update(PRODUCT, "p1", Update.of(PRODUCT).set(PRODUCT.stock, 0));
 * }</pre>
 *
 * @param <D> the document class
 */
public final class Update<D> {
  private final PartialDocument values;
  private final @Nullable Script script;
  private final @Nullable D upsert;

  private Update(PartialDocument values, @Nullable Script script, @Nullable D upsert) {
    Checks.that(
        script == null || values.isEmpty(), "An update", "has either values or a script, not both");
    this.values = values;
    this.script = script;
    this.upsert = upsert;
  }

  /**
   * Starts an update that changes nothing yet.
   *
   * @param <D> the document class
   * @param index gives the document class
   */
  public static <D> Update<D> of(Index<D> index) {
    Checks.present(index, "The index");
    return new Update<>(PartialDocument.EMPTY, null, null);
  }

  /**
   * Sets a field that holds one value. The other fields of its object keep theirs.
   *
   * @param <V> the type of the value
   */
  public <V> Update<D> set(Field<D, V> field, V value) {
    return new Update<>(values.set(mapped(field), value), script, upsert);
  }

  /** Sets a field that holds one {@code long}. */
  public Update<D> set(Field<D, Long> field, long value) {
    return set(field, Long.valueOf(value));
  }

  /** Sets a field that holds one {@code float}. */
  public Update<D> set(Field<D, Float> field, float value) {
    return set(field, Float.valueOf(value));
  }

  /** Sets a field that holds one {@code double}. */
  public Update<D> set(Field<D, Double> field, double value) {
    return set(field, Double.valueOf(value));
  }

  /**
   * Replaces all values of a field that holds a list.
   *
   * @param <V> the type of the elements
   */
  public <V> Update<D> setAll(Field<D, V> field, Collection<? extends V> elements) {
    return new Update<>(values.setAll(mapped(field), elements), script, upsert);
  }

  /**
   * Sets a field, a list or a whole object to null. A primitive property then reads as 0 or false.
   */
  public Update<D> clear(Field<D, ?> field) {
    return new Update<>(values.clear(mapped(field)), script, upsert);
  }

  /** Changes the document with a script, which sees it as {@code ctx._source}. */
  public Update<D> script(Script change) {
    return new Update<>(values, Checks.present(change, "The script"), upsert);
  }

  /** Stores this document, as it is, if there is none to change. Without it, that is an error. */
  public Update<D> upsert(D document) {
    return new Update<>(values, script, Checks.present(document, "The document"));
  }

  Fragment body(Binding<D> binding, String id) {
    Checks.that(
        script != null || !values.isEmpty(), "An update", "needs set, setAll, clear or script");
    for (FieldModel<?> typeId : binding.typeIds()) {
      values.requireTypeId(typeId);
    }
    Options body = change();
    if (upsert != null) {
      String own = binding.id(upsert);
      Checks.that(
          own == null || own.equals(id),
          "The document to upsert",
          "has the id \"" + own + "\", not \"" + id + "\"");
      String source = new String(binding.write(upsert), StandardCharsets.UTF_8);
      body = body.with("upsert", Fragment.raw(source));
    }
    return Fragment.of(body);
  }

  /** The routing to send. For a parent, a child or an entity, the document to upsert tells it. */
  @Nullable String routing(Binding<D> binding, String id, @Nullable String given) {
    Relation relation = binding.relation();
    return relation == null || upsert == null
        ? JoinedWrites.routing(relation, binding.routing(upsert, given))
        : JoinedWrites.routing(relation, id, binding.write(upsert), given);
  }

  boolean upserts() {
    return upsert != null;
  }

  /**
   * Whether {@link #body} is right only for a document that spells its fields as the class does.
   */
  boolean dependsOnSpelling() {
    return values.dependsOnSpelling();
  }

  /**
   * The body for a stored document, to be sent on condition that it is still the same; null if
   * {@link #body} will do.
   */
  @Nullable Fragment bodyOver(String source) {
    Fragment partial = values.over(source);
    return partial == null ? null : Fragment.of(Options.NONE.with("doc", partial));
  }

  private static <V> FieldModel<V> mapped(Field<?, V> field) {
    return FieldRules.requireMapped(FieldModel.of(field), "an update");
  }

  private Options change() {
    return script == null ? Options.NONE.with("doc", values) : Options.NONE.with("script", script);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Update<?> that
        && toString().equals(that.toString())
        && Objects.equals(upsert, that.upsert);
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the JSON. A document to upsert is only named, as the client's mapper writes it. */
  @Override
  public String toString() {
    Options shown =
        upsert == null ? change() : change().with("upsert", upsert.getClass().getSimpleName());
    return Json.text(Fragment.of(shown), null);
  }
}
