package dev.searchwright.field;

/**
 * Analysed text that is also indexed whole, as {@link #keyword}.
 *
 * @param <S> its scope
 */
public final class TextWithKeywordField<S> extends TextField<S> {
  /** The whole value, for exact matches, sorting and aggregations. */
  public final KeywordField<S, String> keyword;

  /** For generated code; with an {@code ignoreAbove} of 0 every value is indexed. */
  public TextWithKeywordField(Declaration declaration, int ignoreAbove) {
    super(declaration);
    Declaration whole = declare("keyword", "keyword", String.class);
    keyword =
        new KeywordField<>(
            ignoreAbove == 0
                ? whole
                : whole.withJson("ignore_above", Integer.toString(ignoreAbove)));
  }
}
