package dev.searchwright.internal.dialect;

import dev.searchwright.internal.json.DialectSource;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.ComputedRule;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.Relation;
import dev.searchwright.internal.tree.QueryNode;
import dev.searchwright.internal.tree.SearchNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs every {@link Workaround} that concerns a request, in the order of their declaration. */
public final class Workarounds {

  private static final Workaround[] ALL =
      all(
          QueryWorkaround.values(),
          ReportWorkaround.values(),
          OrderWorkaround.values(),
          HitWorkaround.values(),
          BucketWorkaround.values(),
          EmptyBuckets.values(),
          AggregationWorkaround.values(),
          Approximations.values(),
          ComputedWorkaround.values());

  /** The bits of each, which spares most requests a call to most of them. */
  private static final long[] BITS = new long[ALL.length];

  /** The bits that trigger any of them. An ordinary request has none. */
  private static final long ANY;

  static {
    long any = 0;
    for (int i = 0; i < ALL.length; i++) {
      BITS[i] = ALL[i].bits();
      any |= BITS[i];
    }
    ANY = any;
  }

  private Workarounds() {}

  /** The request as it is sent to an engine. */
  public static SearchNode apply(SearchNode search, DialectSource engine) {
    Relation joined = search.document().relation();
    SearchNode sent = joined == null ? search : OwnDocuments.only(search, joined);
    long types = sent.types;
    for (int i = 0; i < BITS.length && (types & ANY) != 0; i++) {
      if ((types & BITS[i]) != 0) {
        sent = ALL[i].apply(sent, engine);
        types = sent.types;
      }
    }
    return sent;
  }

  /** A query as it is sent outside a search, as in a job. */
  public static Fragment query(FieldModel<?> document, QueryNode query) {
    ComputedRule.requireNone(query, "outside a search");
    return out -> apply(SearchNode.of(document, query), out.engine()).query().write(out);
  }

  /** The body of a delete or update by query, with these other members. */
  public static Fragment byQuery(FieldModel<?> document, QueryNode query, Options members) {
    return out -> {
      SearchNode search = SearchNode.of(document, query);
      ComputedRule.checkByQuery(search, out.engine());
      SearchNode sent = apply(search, out.engine());
      Options body = members.with("query", sent.query());
      Fragment derived = sent.options().get(ComputedWorkaround.DERIVED);
      out.value(derived == null ? body : body.with(ComputedWorkaround.DERIVED, derived));
    };
  }

  /**
   * Whether a search's conditions can get so many levels deeper, and stay within the engines' 29.
   */
  static boolean hasRoom(SearchNode search, int levels) {
    return Math.max(search.query().depth(), search.postFilter().depth()) + levels
        <= QueryNode.MAX_DEPTH;
  }

  private static Workaround[] all(Workaround[]... families) {
    List<Workaround> all = new ArrayList<>();
    for (Workaround[] family : families) {
      all.addAll(Arrays.asList(family));
    }
    return all.toArray(new Workaround[0]);
  }
}
