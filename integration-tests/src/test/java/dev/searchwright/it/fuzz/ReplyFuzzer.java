package dev.searchwright.it.fuzz;

import static dev.searchwright.it.fuzz.SpecimenFields.SPECIMEN;

import dev.searchwright.SearchException;
import dev.searchwright.aggregation.Aggregations;
import dev.searchwright.aggregation.RootAggregation;
import dev.searchwright.hit.Hit;
import dev.searchwright.query.FieldSort;
import dev.searchwright.query.InnerHitsQuery;
import dev.searchwright.search.Cursor;
import dev.searchwright.search.Search;
import dev.searchwright.search.SearchResult;
import dev.searchwright.value.CalendarInterval;
import dev.searchwright.value.Range;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Whole replies, and every part of their results that is decoded only when it is asked for. */
public final class ReplyFuzzer {
  private static final InnerHitsQuery<Specimen, SpecimenFields.Parts, Specimen.Part> PARTS =
      SPECIMEN.parts.innerHits(part -> part.name.eq("a"));
  private static final FieldSort<Specimen, Instant> LATEST = SPECIMEN.moment.desc();

  private static final List<RootAggregation<Specimen, ?>> AGGREGATIONS =
      List.of(
          SPECIMEN
              .word
              .terms()
              .with(SPECIMEN.price.stats().named("stats"), SPECIMEN.topHits().named("top"))
              .named("terms"),
          SPECIMEN.moment.dateHistogram(CalendarInterval.DAY).named("days"),
          SPECIMEN.price.range(List.of(Range.lt(1))).named("ranges"),
          SPECIMEN.price.percentiles(50).named("median"),
          SPECIMEN.count.significantTerms().named("significant"),
          SPECIMEN.place.geoBounds().named("bounds"),
          Aggregations.adjacencyMatrix(Map.of("a", SPECIMEN.word.eq("a"))).named("matrix"),
          Aggregations.composite(SPECIMEN.address.termsSource().named("ip")).named("pages"));

  private static final Search<Specimen> SEARCH =
      SPECIMEN
          .search()
          .where(PARTS)
          .highlight(SPECIMEN.text.highlight())
          .aggregate(AGGREGATIONS)
          .sort(LATEST)
          .size(1)
          .after(Cursor.START);

  /** A reply with every part, for the fuzzer to start from. */
  static final String SAMPLE =
      """
      {"took":1,"timed_out":false,"_shards":{"total":1,"successful":1,"failed":0},"hits":{"total":{"value":1,"relation":"eq"},"max_score":1.0,"hits":[
      {"_index":"i","_id":"1","_score":1.0,"_routing":"r","_seq_no":1,"_primary_term":1,"sort":[5,"1"],"matched_queries":["n"],"highlight":{"text":["a"]},
      "_explanation":{"value":1,"description":"d","details":[]},
      "_source":{"id":"1","word":"a","count":"7.9","price":1.5,"tags":["a"],"moment":5,"parts":[{"name":"a"}]},
      "inner_hits":{"%s":{"hits":{"total":1,"hits":[{"_nested":{"field":"parts","offset":0},"_source":{"name":"a"}}]}}}}]},
      "aggregations":{"terms":{"meta":{"_uncut":true},"sum_other_doc_count":0,"buckets":[{"key":"a","doc_count":1,"stats":{"count":1,"min":1.5},"top":{"hits":{"hits":[]}}}]},
      "days":{"buckets":[{"key":0,"key_as_string":"0","doc_count":1}]},"ranges":{"buckets":[{"key":"0","to":1.0,"doc_count":1}]},"median":{"values":{"50.0":1.5}},
      "significant":{"sum_other_doc_count":0,"buckets":[{"_held":{"doc_count":1,"bg_count":2,"buckets":[{"key":7,"doc_count":1,"score":1.0,"bg_count":1}]}}]},
      "bounds":{"bounds":{"top_left":{"lat":2,"lon":1},"bottom_right":{"lat":1,"lon":2}}},"matrix":{"buckets":{"0":{"doc_count":1}}},
      "pages":{"after_key":{"ip":"::1"},"buckets":[{"key":{"ip":"::1"},"doc_count":1}]}}}
      """
          .formatted(PARTS.resultName());

  private ReplyFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    Specimen.allowing(
        SearchException.class,
        () -> {
          readers(input).forEach(reader -> Specimen.allowing(SearchException.class, reader));
          return "";
        });
  }

  /** Decodes a reply, and gives a reader for each of its parts. */
  static List<Supplier<?>> readers(byte[] reply) {
    SearchResult<Specimen> result = SEARCH.read(new ByteArrayInputStream(reply));
    List<Supplier<?>> readers =
        new ArrayList<>(
            List.of(result::documents, result::total, result::nextCursor, result::took));
    AGGREGATIONS.forEach(aggregation -> readers.add(() -> result.get(aggregation)));
    for (Hit<Specimen> hit : result.hits()) {
      readers.addAll(
          List.<Supplier<?>>of(
              hit::toString,
              hit::matchedQueries,
              hit::explanation,
              hit::routing,
              hit::version,
              () -> hit.sortValue(LATEST),
              () -> hit.highlights(SPECIMEN.text),
              () ->
                  hit.innerHits(PARTS).hits().stream()
                      .map(part -> part.offset() + " " + part.element())
                      .toList()));
    }
    return readers;
  }
}
