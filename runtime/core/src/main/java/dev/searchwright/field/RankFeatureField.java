package dev.searchwright.field;

import dev.searchwright.query.RankFeatureQueries;
import dev.searchwright.query.Searchable;

/**
 * A number that ranks documents, such as their popularity.
 *
 * @param <S> its scope
 * @param <V> the Java type of its value
 */
public class RankFeatureField<S, V> extends Descriptor<S, V>
    implements Searchable<S, V>, RankFeatureQueries<S, V> {
  /** For generated code. */
  public RankFeatureField(Declaration declaration) {
    super(declaration);
  }
}
