package dev.searchwright.suggest;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.value.RawJson;
import java.util.List;

/**
 * The options that all suggesters have. Each returns a changed copy.
 *
 * @param <S> the scope it is valid in
 * @param <O> the type of one suggestion
 * @param <T> the suggester's own class
 */
public abstract class ConfigurableSuggester<S, O, T extends ConfigurableSuggester<S, O, T>>
    extends Suggester<S, Suggestions<O>> {
  private static final String OPTION = "The name of an option";

  ConfigurableSuggester(Request request) {
    super(request);
  }

  abstract T copy(Request changed);

  abstract O readOption(JsonIn in);

  /** Gives it this name in the JSON, instead of a derived one. */
  public final T named(String name) {
    return copy(request.named(name));
  }

  /** Offers at most this many suggestions for each entry; 5 by default. */
  public final T size(int suggestions) {
    return with(request.options.with("size", Checks.atLeast(1, suggestions, what("size"))));
  }

  /** Analyses the text with this analyzer rather than the field's. */
  public final T analyzer(String name) {
    return with(request.options.with("analyzer", name));
  }

  /** Sets an option that has no method here to a string. Only the engine checks it. */
  public final T option(String name, String value) {
    return with(request.options.with(Checks.notBlank(name, OPTION), value));
  }

  /** Sets an option that has no method here to a whole number. Only the engine checks it. */
  public final T option(String name, long value) {
    return with(request.options.with(Checks.notBlank(name, OPTION), value));
  }

  /** Sets an option that has no method here to a number. Only the engine checks it. */
  public final T option(String name, double value) {
    return with(request.options.with(Checks.notBlank(name, OPTION), value));
  }

  /** Sets an option that has no method here to a boolean. Only the engine checks it. */
  public final T option(String name, boolean value) {
    return with(request.options.with(Checks.notBlank(name, OPTION), value));
  }

  /** Sets an option that has no method here to any JSON. Only the engine checks it. */
  public final T option(String name, RawJson value) {
    return with(request.options.with(Checks.notBlank(name, OPTION), value));
  }

  final T with(Options options) {
    return copy(request.with(options));
  }

  final String what(String option) {
    return request.field.path() + ": " + option;
  }

  final int edits(int count) {
    Checks.that(count == 1 || count == 2, what("the number of edits"), "must be 1 or 2");
    return count;
  }

  @Override
  protected final Suggestions<O> read(JsonIn in) {
    return new Suggestions<>(in.list(this::readEntry));
  }

  /** An engine leaves the suggestions out when no shard has anything to say. */
  @Override
  protected final Suggestions<O> whenAbsent() {
    return new Suggestions<>(List.of());
  }

  private Suggestions.Entry<O> readEntry(JsonIn in) {
    String text = "";
    int offset = 0;
    int length = 0;
    List<O> options = List.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "text" -> text = in.text();
        case "offset" -> offset = in.intValue();
        case "length" -> length = in.intValue();
        case "options" -> options = in.list(this::readOption);
        default -> in.skip();
      }
    }
    return new Suggestions.Entry<>(text, offset, length, options);
  }
}
