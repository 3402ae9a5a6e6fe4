package dev.searchwright.field;

import dev.searchwright.aggregation.DocumentAggregations;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.IndexBase;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.DocumentQueries;
import dev.searchwright.search.Index;

/**
 * The base of the generated {@code XFields} classes: a document's index and its fields.
 *
 * @param <D> the document class
 */
public abstract class DocumentType<D> extends IndexBase<D>
    implements Index<D>, DocumentQueries<D>, DocumentAggregations<D> {

  /**
   * For generated code.
   *
   * @param dynamic the mapping's {@code dynamic}
   * @param settings the class-path resource with the index's settings, or empty
   */
  protected DocumentType(Class<D> type, String index, String dynamic, String settings) {
    this(type, index, dynamic, settings, "{}");
  }

  /**
   * For generated code.
   *
   * @param parameters the other members of the mapping's root, as a JSON object
   */
  protected DocumentType(
      Class<D> type, String index, String dynamic, String settings, String parameters) {
    super(
        new Target<>(
            FieldModel.root(
                type, FieldRules.parameters(JsonObjects.of(parameters)).with("dynamic", dynamic)),
            index,
            settings.isEmpty() ? null : settings));
  }

  /** For generated code: starts the declaration of a property. */
  protected final Declaration declare(String name, String mappingType, Class<?> valueType) {
    return new Declaration(FieldModel.of(this), name, mappingType, valueType);
  }
}
