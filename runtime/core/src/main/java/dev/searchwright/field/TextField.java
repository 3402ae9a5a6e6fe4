package dev.searchwright.field;

import dev.searchwright.aggregation.TextAggregations;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.query.TextQueries;
import dev.searchwright.suggest.TextSuggesters;

/**
 * Analysed {@code text}, which is searched by its words.
 *
 * @param <S> its scope
 */
public class TextField<S> extends Descriptor<S, String>
    implements TextQueries<S>, TextAggregations<S>, TextSuggesters<S> {
  /** For generated code. */
  public TextField(Declaration declaration) {
    super(declaration);
  }

  TextField(FieldModel<String> model) {
    super(model);
  }
}
