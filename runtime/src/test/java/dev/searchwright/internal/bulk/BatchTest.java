package dev.searchwright.internal.bulk;

import static dev.searchwright.fixtures.client.NoteFields.NOTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.searchwright.client.BulkException;
import dev.searchwright.client.BulkFailure;
import dev.searchwright.client.BulkOperation;
import dev.searchwright.client.BulkOptions;
import dev.searchwright.client.BulkProgress;
import dev.searchwright.client.SearchClient;
import dev.searchwright.client.Transport;
import dev.searchwright.client.Update;
import dev.searchwright.client.Version;
import dev.searchwright.client.WriteOptions;
import dev.searchwright.fixtures.client.BulkLines;
import dev.searchwright.fixtures.client.Exchange;
import dev.searchwright.fixtures.client.Note;
import dev.searchwright.fixtures.client.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BatchTest {
  private static final String BREAKER =
      "{\"error\":{\"type\":\"circuit_breaking_exception\",\"reason\":\"[parent] Data too large\"}}";
  private static final Update<Note> UPDATE = Update.of(NOTE).set(NOTE.rank, 2);
  private static final WriteOptions PLAIN = WriteOptions.defaults();

  private final List<List<BulkLines>> requests = new ArrayList<>();
  private final List<String> stored = new ArrayList<>();

  private SearchClient client(Transport engine) {
    return Replay.hasty(
            request -> {
              requests.add(BulkLines.of(request.body()));
              return engine.send(request);
            })
        .build();
  }

  private Transport.Response store(Transport.Request request) {
    return BulkLines.reply(
        request,
        item -> {
          stored.add(item.id());
          return item.success();
        });
  }

  static Stream<Transport.Response> tooLarge() {
    return Stream.of(
        Exchange.response(413, ""),
        Exchange.response(429, BREAKER),
        Exchange.response(503, BREAKER));
  }

  @ParameterizedTest
  @MethodSource("tooLarge")
  void aBatchThatIsTooLargeIsSplitUntilOnlyTheLargeDocumentFails(Transport.Response refusal) {
    List<Note> notes = new ArrayList<>(Note.many(100));
    notes.add(50, Note.of("large", 0, "x".repeat(5000)));
    SearchClient client =
        client(request -> request.body().length > 3000 ? refusal : store(request));

    BulkException failed =
        catchThrowableOfType(BulkException.class, () -> client.bulk(NOTE, notes));

    assertThat(failed.failures())
        .extracting(BulkFailure::position, BulkFailure::status)
        .containsExactly(tuple(50L, refusal.status()));
    assertThat(stored).isEqualTo(Note.many(100).stream().map(Note::id).toList());
    assertThat(requests).hasSizeLessThan(50);
  }

  @Test
  void laterBatchesKeepToTheSizeThatFits() {
    SearchClient client =
        client(
            request ->
                BulkLines.of(request.body()).size() > 60
                    ? Exchange.response(413, "")
                    : store(request));

    assertThat(client.bulk(NOTE, Note.many(1000), BulkOptions.of(NOTE).batchSize(100)))
        .isEqualTo(1000);
    assertThat(requests).filteredOn(items -> items.size() > 60).hasSize(1);
  }

  @Test
  void aBreakerThatStaysOpenIsNotTriedForEachDocument() {
    SearchClient client = client(request -> Exchange.response(429, BREAKER));

    assertThat(
            catchThrowableOfType(BulkException.class, () -> client.bulk(NOTE, Note.many(1000)))
                .failures())
        .hasSize(1000);
    assertThat(requests).hasSizeLessThan(30);
  }

  static Stream<BulkOperation<Note>> repeatable() {
    return Stream.of(BulkOperation.index(Note.of("a", 1)), BulkOperation.delete("a"));
  }

  static Stream<BulkOperation<Note>> notRepeatable() {
    return Stream.of(
        BulkOperation.index(Note.of("a", 1), PLAIN.createOnly()),
        BulkOperation.delete("a", PLAIN.ifUnchanged(new Version(1, 1))),
        BulkOperation.update("a", UPDATE));
  }

  private SearchClient refusingOnce(int status, String type, String reason) {
    return client(
        request ->
            requests.size() > 1
                ? store(request)
                : BulkLines.reply(request, item -> item.refusal(status, type, reason)));
  }

  @ParameterizedTest
  @MethodSource("repeatable")
  void a503OnAnItemIsRetriedWhereThatIsSafe(BulkOperation<Note> operation) {
    assertThat(
            refusingOnce(503, "unavailable_shards_exception", "no primary")
                .bulkWrite(NOTE, List.of(operation)))
        .isEqualTo(new BulkProgress(1, 0));
  }

  @ParameterizedTest
  @MethodSource("notRepeatable")
  void a503OnAnyOtherItemHasAnUnknownOutcome(BulkOperation<Note> operation) {
    BulkException failed =
        catchThrowableOfType(
            BulkException.class,
            () ->
                refusingOnce(503, "unavailable_shards_exception", "no primary")
                    .bulkWrite(NOTE, List.of(operation)));

    assertThat(failed.failures()).singleElement().matches(BulkFailure::outcomeUnknown);
    assertThat(requests).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource({"repeatable", "notRepeatable"})
  void anyItemWaitsOutAWriteBlock(BulkOperation<Note> operation) {
    assertThat(
            refusingOnce(403, "cluster_block_exception", "[FORBIDDEN/8/index write (api)]")
                .bulkWrite(NOTE, List.of(operation))
                .written())
        .isOne();
  }

  @Test
  void afterALostReplyOnlyWhatIsRepeatableGoesAgain() {
    SearchClient client =
        client(request -> requests.size() > 1 ? store(request) : Exchange.response(504, ""));

    BulkException failed =
        catchThrowableOfType(
            BulkException.class,
            () ->
                client.bulkWrite(
                    NOTE,
                    List.of(
                        BulkOperation.index(Note.of("a", 1)),
                        BulkOperation.update("b", UPDATE),
                        BulkOperation.delete("c"))));

    assertThat(stored).containsExactly("a", "c");
    assertThat(failed.failures())
        .extracting(BulkFailure::position, BulkFailure::outcomeUnknown)
        .containsExactly(tuple(1L, true));
  }

  @Test
  void aDataStreamThatRefusesTheWholeRequestGetsCreates() {
    String refusal =
        "{\"error\":{\"type\":\"illegal_argument_exception\",\"reason\":\"only write ops with an op_type of create are allowed in data streams\"}}";
    SearchClient client =
        client(request -> requests.size() > 1 ? store(request) : Exchange.response(400, refusal));

    assertThat(client.bulk(NOTE, Note.many(2), BulkOptions.of(NOTE).batchSize(1))).isEqualTo(2);
    assertThat(requests)
        .extracting(items -> items.get(0).action())
        .containsExactly("index", "create", "create");
  }
}
