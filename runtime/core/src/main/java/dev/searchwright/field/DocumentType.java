package dev.searchwright.field;

import dev.searchwright.aggregation.DocumentAggregations;
import dev.searchwright.internal.json.JsonObjects;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.FieldRules;
import dev.searchwright.internal.schema.IndexBase;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.query.DocumentQueries;
import dev.searchwright.search.Index;
import java.util.List;
import java.util.function.Supplier;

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

  /**
   * For generated code: makes the class a parent or a child. What it lacks is empty.
   *
   * @param parentId the JSON name of the property with the parent's id
   * @param routing that of the property that picks the shard
   * @param family all the classes in the index
   */
  protected final void join(
      String field,
      String name,
      String parentName,
      String parentId,
      String routing,
      Supplier<List<DocumentType<?>>> family) {
    FieldModel<D> root = FieldModel.of(this);
    root.join(
        new Relation(
            root.implicit(field, MappingType.KEYWORD),
            name,
            parentName,
            parentId,
            routing,
            () -> List.copyOf(family.get())));
  }

  /** For generated code: starts the declaration of a property. */
  protected final Declaration declare(String name, String mappingType, Class<?> valueType) {
    return new Declaration(FieldModel.of(this), name, mappingType, valueType);
  }
}
