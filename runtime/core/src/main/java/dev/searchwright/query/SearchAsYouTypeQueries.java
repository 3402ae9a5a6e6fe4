package dev.searchwright.query;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;

/**
 * Queries on a {@code search_as_you_type} field.
 *
 * @param <S> the field's scope
 */
public interface SearchAsYouTypeQueries<S> extends TextQueries<S> {
  /** As {@link #matchBoolPrefix}, ranking documents with the words in this order first. */
  default MatchClause<S, ?> matchAsYouType(String text) {
    FieldModel<String> field = FieldModel.of(this);
    return Queries.multiMatchBoolPrefix(
        Checks.present(text, path() + ": the text"),
        this,
        MatchFields.<S>boosted(field.implicit("_2gram", MappingType.TEXT), 1),
        MatchFields.<S>boosted(field.implicit("_3gram", MappingType.TEXT), 1));
  }
}
