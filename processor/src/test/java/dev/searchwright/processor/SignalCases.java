package dev.searchwright.processor;

import static dev.searchwright.processor.DiagnosticsTest.members;
import static dev.searchwright.processor.diagnostic.Problem.BAD_OPEN_OBJECT;
import static dev.searchwright.processor.diagnostic.Problem.BAD_PERCOLATOR;
import static dev.searchwright.processor.diagnostic.Problem.BAD_SETTING;
import static dev.searchwright.processor.diagnostic.Problem.QUERY_NOT_STORED;
import static dev.searchwright.processor.diagnostic.Problem.WRONG_TYPE;

import dev.searchwright.processor.DiagnosticsTest.Case;
import java.util.List;

/** The diagnostics of ranking signals and stored queries. */
final class SignalCases {
  private static final String QUERY = " public dev.searchwright.query.Query";
  private static final String TARGET =
      " @Document(index = \"t\") static class T { @Text public String name; }";

  private SignalCases() {}

  static List<Case> all() {
    return List.of(
        members(WRONG_TYPE, "one number", "@RankFeature public List<Float> rank;"),
        members(
            WRONG_TYPE,
            "Map from String to a number",
            "@SparseVector public Map<String, Object> tokens;"),
        members(
            BAD_SETTING,
            "Put @Nested on the list",
            "public List<P> p; static class P { @RankFeature public Float rank; }"),
        members(
            BAD_OPEN_OBJECT, "rank feature", "@Open @RankFeature public Map<String, Float> ranks;"),
        members(WRONG_TYPE, "of a @Document class", "@Percolator" + QUERY + "<String> q;"),
        members(QUERY_NOT_STORED, "Put @Percolator on it", QUERY + "<Doc> q;"),
        members(BAD_PERCOLATOR, "stores queries itself", "@Percolator" + QUERY + "<Doc> q;"),
        members(
            BAD_PERCOLATOR,
            "both stored at \"name\"",
            "public String name; @Percolator" + QUERY + "<T> q;" + TARGET),
        members(
            BAD_PERCOLATOR,
            "both stored at \"hint\"",
            "@Completion public String hint; @Percolator"
                + QUERY
                + "<T> q; @Document(index = \"t\") static class T { public String kind;"
                + " @Completion(categories = @CategoryContext(name = \"kind\", from = \"kind\"))"
                + " public String hint; }"),
        members(
            BAD_PERCOLATOR,
            "a list or a nested path",
            "@Nested public List<P> p; static class P { @Percolator"
                + QUERY
                + "<T> q; }"
                + TARGET));
  }
}
