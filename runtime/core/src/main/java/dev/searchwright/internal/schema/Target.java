package dev.searchwright.internal.schema;

import dev.searchwright.internal.base.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A document class in one index, alias or pattern.
 *
 * @param settings the class-path resource with the index's settings
 */
public record Target<D>(FieldModel<D> root, String indexName, @Nullable String settings) {

  /** The target of an {@code Index}. */
  @SuppressWarnings("unchecked") // Indexes give both types the same argument.
  public static <D> Target<D> of(HasModel<D> index) {
    if (Checks.present(index, "The index") instanceof IndexBase<?> targeted) {
      return (Target<D>) targeted.target;
    }
    throw new IllegalArgumentException(
        index.getClass().getName() + " is not a generated descriptor");
  }

  public Class<D> documentClass() {
    return root.storage().type();
  }
}
