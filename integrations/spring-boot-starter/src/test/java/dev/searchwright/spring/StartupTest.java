package dev.searchwright.spring;

import static dev.searchwright.spring.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.search.Index;
import org.junit.jupiter.api.Test;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.data.repository.Repository;

/** What needs no engine. The integration tests run each mode in an application. */
class StartupTest {
  private static final String BOOKS = Book.class.getName();

  private final FakeCluster cluster =
      new FakeCluster().refuse("GET", 404, "index_not_found_exception");

  private ApplicationContextRunner application(String mode, String documents) {
    return cluster.application(
        "searchwright.uris=own.invalid",
        "searchwright.dialect=opensearch",
        "searchwright.startup=" + mode,
        "searchwright.documents=" + documents);
  }

  private static void assertFails(ApplicationContextRunner application, String... words) {
    application.run(
        context -> {
          var analysis = new SetupFailureAnalyzer().analyze(context.getStartupFailure());
          assertThat(analysis.getDescription() + analysis.getAction()).contains(words);
        });
  }

  @Test
  void noneSendsNothing() {
    application("none", BOOKS).run(context -> assertThat(context).hasNotFailed());
    assertThat(cluster.requests).isEmpty();
  }

  @Test
  void everyMissingIndexIsNamedEvenWithLazyBeans() {
    assertFails(
        application("verify", BOOKS + "," + BOOKS + ".Review," + MemoFields.class.getName())
            .withInitializer(
                context ->
                    context.addBeanFactoryPostProcessor(
                        new LazyInitializationBeanFactoryPostProcessor())),
        BOOKS + ": there is no index books",
        "no index reviews",
        "no index notes");
    assertThat(cluster.lines()).allMatch(line -> line.startsWith("GET"));
  }

  static class Names {
    @Bean
    Index<Book> books() {
      return BOOK.index("books-dev");
    }

    @Bean
    Index<Book.Note> notes() {
      return MemoFields.MEMO.index("notes-dev");
    }

    @Bean
    Index<Book.Review> notListed() {
      return BookReviewFields.REVIEW;
    }
  }

  @Test
  void aBeanNamesTheIndexOfAListedClass() {
    assertFails(
        application("verify", BOOKS + "," + Book.Note.class.getName())
            .withUserConfiguration(Names.class),
        "no index books-dev",
        "no index notes-dev");
    assertThat(cluster.lines()).allMatch(line -> line.contains("-dev"));
  }

  @Test
  void anExpressionIsNeverTakenForAName() {
    assertFails(
        application("create", BOOKS).withBean(Index.class, () -> BOOK.index("#{@names.books}")),
        "named only at run time",
        "Index<Book>");
    assertThat(cluster.requests).isEmpty();
  }

  @Test
  void anIndexThatAnotherInstanceHasJustCreatedIsVerified() {
    cluster
        .refuse("PUT /books", 400, "resource_already_exists_exception")
        .answer(
            "GET /books/_mapping",
            200,
            "{\"books\":{\"mappings\":{\"properties\":{\"title\":{\"type\":\"long\"}}}}}");
    assertFails(
        application("create", BOOKS),
        "title in books: the class declares type keyword, but the index has type long",
        "startup=migrate");
    assertThat(cluster.lines()).contains("PUT /books");
  }

  @Test
  void anIndexThatARepositoryIsYetToCreateIsVerified() {
    assertFails(
        application("verify", BOOKS)
            .withBean(
                Repository.class,
                () -> {
                  cluster.answer(
                      "GET /books",
                      200,
                      "{\"books\":{\"mappings\":{\"properties\":{\"title\":{\"type\":\"long\"}}}}}");
                  return new Repository<Book, String>() {};
                },
                bean -> bean.setLazyInit(true)),
        "the index has type long");
  }

  @Test
  void otherFailuresNameTheirCause() {
    assertFails(application("verify", ""), "no documents are listed");
    assertFails(
        application("verify", "java.lang.String"), "no generated class java.lang.StringFields");
    assertFails(
        application("create", BOOKS),
        "could not create the index books",
        "http://own.invalid",
        "startup=none");
  }
}
