package dev.searchwright.aggregation;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;

/**
 * The options that choose by a pattern which keywords get a bucket. Values and patterns cannot be
 * mixed.
 *
 * @param <V> the Java type of the values
 * @param <A> the aggregation's class
 */
public interface IncludeRegexpOptions<V, A> extends IncludeOptions<V, A> {
  /** Makes buckets only for the keywords that match a Lucene regular expression as a whole. */
  default A includeRegexp(String regexp) {
    return regexp("include", regexp);
  }

  /** Makes no bucket for the keywords that match a Lucene regular expression as a whole. */
  default A excludeRegexp(String regexp) {
    return regexp("exclude", regexp);
  }

  private A regexp(String option, String regexp) {
    AggregationSpec spec = AggregationPart.of(this).spec;
    Checks.that(
        spec.field().type().isString(),
        spec.derivedName,
        "cannot match values by a pattern: pass the values to " + option + "(…)");
    return AggregationPart.change(
        this, spec.choosing(option, Fragment.of(Checks.present(regexp, option))));
  }
}
