package dev.searchwright.it.manual;

import static dev.searchwright.it.manual.ArticleFields.ARTICLE;
import static dev.searchwright.it.manual.OldArticleFields.OLD_ARTICLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.Migration;
import dev.searchwright.client.MigrationPlan;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.host.Manual;
import dev.searchwright.search.Index;
import dev.searchwright.value.Mismatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps of docs/changing-a-mapping.md. */
class ChangingAMappingTest {
  @Document(index = "articles", name = "OldArticle")
  record OldArticle(@Id String id, String title) {}

  @Document(index = "articles", name = "Article")
  record Article(@Id String id, @Text(keyword = true) String title, @Nullable String topic) {}

  @EngineTest
  void aKeywordBecomesText(Engine engine) {
    SearchClient client = engine.client();
    String name = engine.load(OLD_ARTICLE, List.of(new OldArticle("1", "Red fox"))).indexName();
    Index<Article> articles = ARTICLE.index(name);

    MigrationPlan plan = client.planMigration(articles);

    Migration done = client.migrate(articles);

    List<Mismatch> mismatches = client.verify(articles);
    if (!mismatches.isEmpty()) {
      throw new IllegalStateException(mismatches.toString());
    }

    done.oldIndexes().forEach(old -> client.deleteIndex(ARTICLE.index(old)));

    assertThat(Manual.page("changing-a-mapping.md"))
        .contains(plan.toString().replace(name, "articles").replaceAll("\n  note: .*", ""));
    assertThat(client.search(articles.search().where(ARTICLE.title.match("fox"))).documents())
        .containsExactly(new Article("1", "Red fox", null));
    // What the page warns of: the running version's exact match now meets analysed text.
    assertThat(
            client.count(OLD_ARTICLE.index(name).search().where(OLD_ARTICLE.title.eq("Red fox"))))
        .isZero();
  }
}
