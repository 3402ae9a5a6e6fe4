package dev.searchwright.query;

import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.ClauseNode;
import dev.searchwright.internal.tree.OperandNode;
import dev.searchwright.internal.tree.QueryType;

/** A user's text as the operand of a query. */
final class TextOperands {
  private TextOperands() {}

  static Fragment text(String subject, String text) {
    if (text == null) {
      throw new NullPointerException(
          subject + ": the text is null. Use Queries.ifPresent for an optional condition");
    }
    return Fragment.of(text);
  }

  /** A full-text query on one field. */
  static ClauseNode onField(QueryType type, Field<?, ?> field, String text) {
    return OperandNode.underField(type, FieldModel.of(field), "query", text(field.path(), text));
  }

  /** A full-text query whose options name its fields. */
  static ClauseNode onFields(QueryType type, String text, Options options) {
    return OperandNode.of(type, null, "query", text(type.toString(), text)).with(options);
  }
}
