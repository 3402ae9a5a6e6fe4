package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.FeedFields.FEED;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.*;
import dev.searchwright.it.engine.*;
import dev.searchwright.search.Index;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query finds a constant keyword in documents that do not store it, so their hits have it. */
@NotOn(value = EngineKind.ELASTICSEARCH, because = "its slim build lacks constant_keyword")
class ConstantsTest {
  private static final Feed WHOLE = new Feed("0", "logs", new Stream("web"));

  @Document(index = "feeds", name = "Feed")
  record Feed(
      @Id String id,
      @ConstantKeyword("logs") @Nullable String type,
      @JsonProperty("data_stream") @Nullable Stream stream) {}

  record Stream(@ConstantKeyword("web") @Nullable String dataset) {}

  @EngineTest
  void aDocumentHasThem(Engine engine) {
    Index<Feed> feeds = Foreign.index(engine, FEED, "{}");

    assertThat(
            engine.client().search(feeds.search().where(FEED.stream.dataset.eq("web"))).documents())
        .containsExactly(WHOLE);
  }

  @EngineTest
  void aRowHasThem(Engine engine) {
    Index<Feed> feeds = Foreign.index(engine, FEED, "{}");

    assertThat(
            engine
                .client()
                .search(feeds.search().select(FEED.stream))
                .rows()
                .get(0)
                .get(FEED.stream.dataset))
        .contains("web");
  }

  @EngineTest
  void aNullIsLeftOut(Engine engine) {
    Index<Feed> feeds = engine.load(FEED, List.of(new Feed("0", null, new Stream(null))));

    assertThat(engine.client().get(feeds, "0")).contains(WHOLE);
  }
}
