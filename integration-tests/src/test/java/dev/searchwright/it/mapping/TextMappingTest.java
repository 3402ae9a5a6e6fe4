package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.ArticleFields.ARTICLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Keyword;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Query;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

class TextMappingTest {
  @Document(index = "articles", name = "Article", settings = "mapping/article-settings.json")
  record Article(
      @Id String id,
      @Text(
              analyzer = "no_fruit",
              keyword = true,
              fields = {
                @SubField(name = "spaced", analyzer = "whitespace"),
                @SubField(name = "lower", normalizer = "lowercase", ignoreAbove = 20)
              })
          @Mapping(copyTo = "everything")
          String title,
      @Text(fielddata = true, searchAnalyzer = "keyword") String summary,
      @Keyword(normalizer = "lowercase") @Mapping(copyTo = "everything", nullValue = "nobody")
          String author,
      @Text String everything,
      @Mapping(index = false) String unindexed,
      @Mapping(docValues = false) String unsorted,
      @Mapping(index = false) @Text(keyword = true) String whole) {}

  private static final Article PIE =
      new Article("a", "Apple Pie", "Sweet sweet pie", "Ann", null, "u", "s", "W");
  private static final Article LONG =
      new Article("b", "x".repeat(300), "Long", null, null, null, null, null);

  private static Loaded<Article> articles(Engine engine) {
    return Loaded.shared(engine, ARTICLE, List.of(PIE, LONG));
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(articles(engine).index())).isEmpty();
  }

  @EngineTest
  void aNullIsIndexedAsItsNullValue(Engine engine) {
    assertThat(articles(engine).ids(ARTICLE.author.eq("nobody"))).containsExactly("b");
  }

  @EngineTest
  void fielddataGivesABucketForEachWord(Engine engine) {
    assertThat(articles(engine).keys(ARTICLE.summary)).containsExactly("long", "pie", "sweet");
  }

  @EngineTest
  void aLimitedKeywordLeavesALongValueOut(Engine engine) {
    assertThat(articles(engine).keys(ARTICLE.title.lower)).containsExactly("apple pie");
  }

  @EngineTest
  void thePlainKeywordKeepsALongValue(Engine engine) {
    assertThat(articles(engine).keys(ARTICLE.title.keyword)).containsExactly(PIE.title, LONG.title);
  }

  @EngineTest
  void theSettingsResourceIsApplied(Engine engine) {
    assertThat(
            engine
                .call("GET", "/" + articles(engine).index() + "/_settings", null)
                .findValue("number_of_shards")
                .asInt())
        .isEqualTo(2);
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsThePie {
    @Parameter Query<Article> query;

    static List<Query<Article>> queries() {
      return List.of(
          ARTICLE.title.match("PIE"),
          ARTICLE.title.spaced.match("Apple"),
          ARTICLE.title.keyword.eq("Apple Pie"),
          ARTICLE.title.lower.eq("APPLE pie"),
          ARTICLE.summary.match("sweet"),
          ARTICLE.author.eq("ANN"),
          ARTICLE.everything.match("apple").and(ARTICLE.everything.match("ann")),
          ARTICLE.unindexed.eq("u"),
          ARTICLE.unsorted.prefix("s"),
          ARTICLE.whole.keyword.eq("W"));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(articles(engine).ids(query)).containsExactly("a");
    }
  }

  @Nested
  @ParameterizedClass
  @MethodSource("queries")
  class FindsNothing {
    @Parameter Query<Article> query;

    static List<Query<Article>> queries() {
      return List.of(
          ARTICLE.title.match("apple"),
          ARTICLE.title.spaced.match("apple"),
          ARTICLE.summary.match("Sweet"));
    }

    @EngineTest
    void onTheEngine(Engine engine) {
      assertThat(articles(engine).ids(query)).isEmpty();
    }
  }
}
