package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.query.Searchable;

/**
 * A map stored as one field: {@code flattened} in Elasticsearch, {@code flat_object} in OpenSearch.
 * Every value in it is matched as a keyword.
 *
 * @param <S> its scope
 * @param <V> the map's type
 */
public final class FlattenedField<S, V> extends Descriptor<S, V> implements Searchable<S, V> {
  /** For generated code. */
  public FlattenedField(Declaration declaration) {
    super(declaration);
  }

  /** The values under one key. A dot in the key leads into a map within the map. */
  public Entry<S> key(String key) {
    return new Entry<>(
        FieldModel.of(this)
            .implicit(Checks.notBlank(key, path() + ": the key"), MappingType.KEYWORD));
  }

  /**
   * The values under one key of a map.
   *
   * @param <S> its scope
   */
  public static final class Entry<S> extends ExactField<S, String> {
    private Entry(FieldModel<String> model) {
      super(model);
    }
  }
}
