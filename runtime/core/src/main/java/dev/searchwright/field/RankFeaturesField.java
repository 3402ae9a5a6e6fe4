package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.DescriptorBase;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Storage;
import dev.searchwright.query.Query;
import dev.searchwright.query.RankFeatureQueries;
import java.util.List;

/**
 * A map of numbers that rank documents: {@code PAGE.topics.key("sports").saturation()}.
 *
 * @param <S> its scope
 * @param <V> the map's type
 */
public final class RankFeaturesField<S, V> extends Descriptor<S, V> {
  /** For generated code. */
  public RankFeaturesField(Declaration declaration) {
    super(declaration);
  }

  /**
   * The number under one key, which must have no dot. A key that no document has matches nothing.
   */
  public Entry<S> key(String key) {
    String what = path() + ": the key";
    Checks.that(
        !Checks.present(key, what).contains("."),
        what + " \"" + key + "\"",
        "has a dot, and the engines find no such key. Replace the dot, in the documents too");
    FieldModel<V> map = FieldModel.of(this);
    return new Entry<>(
        map.detached(
            key,
            MappingType.RANK_FEATURE,
            map.parameters(),
            new Storage<>(Float.class, null, List.of(), false)));
  }

  /**
   * The number under one key of a map.
   *
   * @param <S> its scope
   */
  public static final class Entry<S> extends DescriptorBase<Float>
      implements RankFeatureQueries<S, Float> {
    private Entry(FieldModel<Float> model) {
      super(model);
    }

    /** Matches documents with a value under this key. */
    public Query<S> exists() {
      // The engines' exists query finds no key.
      return linear().unscored();
    }

    /** Matches documents with no value under this key. */
    public Query<S> missing() {
      return exists().negate();
    }
  }
}
