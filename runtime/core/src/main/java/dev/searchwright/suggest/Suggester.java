package dev.searchwright.suggest;

import dev.searchwright.internal.ResultKeys;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.schema.Family;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.tree.SectionType;
import dev.searchwright.internal.tree.SharedText;
import dev.searchwright.internal.tree.SuggesterKey;
import dev.searchwright.internal.tree.SuggesterNode;
import org.jspecify.annotations.Nullable;

/**
 * A request for suggestions. It is the key to its own result.
 *
 * @param <S> the scope it is valid in
 * @param <R> its result
 */
@SuppressWarnings("UnusedTypeParameter") // The scope only guides the compiler.
public abstract class Suggester<S, R> extends SuggesterKey<R> {
  final Request request;

  /** What every suggester has. */
  static final class Request {
    final String type;
    final FieldModel<?> field;
    final @Nullable String name;

    /** The text, prefix or regex, if it has its own. */
    final Options input;

    final Options options;

    private Request(
        String type, FieldModel<?> field, @Nullable String name, Options input, Options options) {
      this.type = type;
      this.field = field;
      this.name = name;
      this.input = input;
      this.options = options;
    }

    static Request of(String type, FieldModel<?> field) {
      Family.requireUnshared(field, "a " + type + " suggester");
      return new Request(type, field, null, Options.NONE, Options.NONE);
    }

    Request withInput(String key, String text) {
      return new Request(
          type,
          field,
          name,
          Options.NONE.with(key, Checks.present(text, field.path() + ": the " + key)),
          options);
    }

    Request with(Options changed) {
      return new Request(type, field, name, input, changed);
    }

    Request named(String given) {
      Checks.that(
          !Checks.notBlank(given, "A suggester's name").equals(SharedText.NAME),
          "The name \"text\"",
          "is reserved by the engine: choose another");
      return new Request(type, field, given, input, options);
    }
  }

  Suggester(Request request) {
    this.request = request;
  }

  @Override
  protected final boolean hasText() {
    return !request.input.isEmpty();
  }

  @Override
  protected final String derivedName() {
    return request.field.derivedName(request.type);
  }

  @Override
  protected final @Nullable String explicitName() {
    return request.name;
  }

  @Override
  protected final Fragment node(String name, ResultKeys siblings) {
    SectionType type =
        switch (request.type) {
          case "term" -> SectionType.TERM_SUGGESTER;
          case "phrase" -> SectionType.PHRASE_SUGGESTER;
          default -> SectionType.COMPLETION_SUGGESTER;
        };
    return new SuggesterNode(
        name,
        type,
        out ->
            out.begin()
                .put(request.input)
                .begin(request.type)
                .put("field", request.field.path())
                .put(request.options)
                .end()
                .end());
  }
}
