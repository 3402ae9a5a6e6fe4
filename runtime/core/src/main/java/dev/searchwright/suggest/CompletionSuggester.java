package dev.searchwright.suggest;

import dev.searchwright.SearchException;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.JsonIn;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.reply.HitSource;
import dev.searchwright.internal.reply.UnreadContexts;
import dev.searchwright.internal.schema.FieldModel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Completions from a {@code @Completion} field, highest weight first.
 *
 * @param <D> the document class
 */
public final class CompletionSuggester<D>
    extends ConfigurableSuggester<D, CompletionSuggester.Option<D>, CompletionSuggester<D>> {
  /**
   * A completion.
   *
   * @param text the input that matched
   * @param score its weight, times any boost
   * @param index the index of its document
   * @param id the id of its document
   * @param document its document
   * @param contexts the categories and geohashes that matched, by the name of their context
   * @param <D> the document class
   */
  public record Option<D>(
      String text,
      double score,
      String index,
      String id,
      D document,
      Map<String, List<String>> contexts) {
    /**
     * Its document.
     *
     * @throws SearchException if what is stored does not fit the class, or the index keeps no
     *     source
     */
    @Override
    public D document() {
      if (document == null && contexts instanceof UnreadContexts unread) {
        throw unread.failure();
      }
      return document;
    }
  }

  CompletionSuggester(Request request) {
    super(request);
  }

  /** Forgives typing errors after the first letter: more in a longer prefix, and two at most. */
  public CompletionSuggester<D> fuzzy() {
    return request.options.has("fuzzy") ? this : fuzziness(Fragment.of("AUTO"));
  }

  /** Forgives this many typing errors in the prefix, 1 or 2, after its first letter. */
  public CompletionSuggester<D> maxEdits(int edits) {
    return fuzziness(Fragment.of(edits(edits)));
  }

  private CompletionSuggester<D> fuzziness(Fragment edits) {
    Checks.that(
        !request.input.has("regex"),
        what("fuzzy"),
        "cannot go with a regular expression: use complete(prefix)");
    Options fuzzy = Options.NONE.with("fuzziness", edits).with("unicode_aware", true);
    return with(request.options.with("fuzzy", Fragment.of(fuzzy)));
  }

  /** Offers a text once, however many documents have it. */
  public CompletionSuggester<D> skipDuplicates() {
    return with(request.options.with("skip_duplicates", true));
  }

  @Override
  CompletionSuggester<D> copy(Request changed) {
    return new CompletionSuggester<>(changed);
  }

  @Override
  @SuppressWarnings("unchecked") // A completion field lies in its document's own scope.
  Option<D> readOption(JsonIn in) {
    String text = null;
    String index = "";
    String id = "";
    double score = 0;
    HitSource<D> source = HitSource.absent();
    Map<String, List<String>> contexts = new TreeMap<>();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "text" -> text = in.text();
        case "_index" -> index = in.text();
        case "_id" -> id = in.text();
        case "_score" -> score = in.doubleValue();
        case "_source" -> source = HitSource.read(in, (FieldModel<D>) request.field.scope(), id);
        case "contexts" -> {
          for (String context = in.firstMember(); context != null; context = in.nextMember()) {
            contexts.put(context, in.list(JsonIn::text));
          }
        }
        default -> in.skip();
      }
    }
    return option(
        in.required(text, "text"), score, index, id, source, Collections.unmodifiableMap(contexts));
  }

  @SuppressWarnings("NullAway") // An option never hands out the document that it lacks.
  private static <D> Option<D> option(
      String text,
      double score,
      String index,
      String id,
      HitSource<D> source,
      Map<String, List<String>> contexts) {
    try {
      return new Option<>(text, score, index, id, source.document(index, id), contexts);
    } catch (SearchException e) {
      return new Option<>(text, score, index, id, null, new UnreadContexts(contexts, e));
    }
  }
}
