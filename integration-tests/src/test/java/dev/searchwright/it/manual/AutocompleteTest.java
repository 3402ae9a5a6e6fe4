package dev.searchwright.it.manual;

import static dev.searchwright.it.host.Manual.assertShows;
import static dev.searchwright.it.manual.FilmFields.FILM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import dev.searchwright.client.SearchClient;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.search.Index;
import dev.searchwright.search.Search;
import java.util.List;
import java.util.Optional;

/** The examples of docs/autocomplete.md. */
class AutocompleteTest {
  @Document(index = "films", name = "Film")
  record Film(@Id String id, @Completion String title, @Text String plot, int year) {}

  private record Films(Index<Film> index) {}

  @EngineTest
  void start(Engine engine) {
    SearchClient client = engine.client();
    Index<Film> films = films(engine);
    String typed = "the lihg";

    var titles = FILM.title.complete(typed).fuzzy().skipDuplicates().size(5);
    Search<Film> search = films.search().suggest(titles).suggestionsOnly();
    List<String> offered =
        client.search(search).get(titles).options().stream().map(option -> option.text()).toList();

    assertShows("autocomplete.md", "Complete the start of a title", search.toJson());
    assertThat(offered).containsExactly("The Lighthouse");
  }

  @EngineTest
  void anyWord(Engine engine) {
    Index<Film> films = films(engine);
    String typed = "storm kee";

    Search<Film> search =
        films.search().where(FILM.plot.matchBoolPrefix(typed).allWords(), FILM.year.gte(2000));

    assertShows("autocomplete.md", "Match words anywhere, with conditions", search.toJson());
    assertThat(engine.client().search(search).ids()).containsExactly("1");
  }

  @EngineTest
  void spelling(Engine engine) {
    SearchClient client = engine.client();
    Index<Film> films = films(engine);
    String typed = "keepres";

    var corrections = FILM.plot.suggestPhrases(typed);
    var result = client.search(films.search().where(FILM.plot.match(typed)).suggest(corrections));
    Optional<String> didYouMean =
        result.get(corrections).options().stream().map(option -> option.text()).findFirst();

    assertThat(didYouMean).contains("keepers");
  }

  private static Index<Film> films(Engine engine) {
    List<Film> films =
        List.of(
            new Film("1", "The Lighthouse", "Two keepers wait out a storm", 2019),
            new Film("2", "The Tower", "A storm keeps the guests inside", 1974));
    return engine.once(Films.class, () -> new Films(engine.load(FILM, films))).index();
  }
}
