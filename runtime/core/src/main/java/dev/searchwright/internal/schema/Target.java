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

  /**
   * The name that requests go to.
   *
   * @throws IllegalArgumentException if it is an expression of Spring's
   */
  @Override
  public String indexName() {
    if (root.entity() != null && (indexName.contains("#{") || indexName.contains("${"))) {
      throw new IllegalArgumentException(
          "The index name of "
              + documentClass().getName()
              + " is the expression "
              + indexName
              + ", which only Spring can evaluate. Give the name with index(\"...\") on the generated constant");
    }
    return indexName;
  }

  /** The name as it was given, to be shown. */
  public String label() {
    return indexName;
  }

  public Class<D> documentClass() {
    return root.storage().type();
  }
}
