package dev.searchwright.it.reading;

import static dev.searchwright.it.reading.SpecimenFields.SPECIMEN;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.searchwright.SearchException;
import dev.searchwright.hit.Hit;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.query.Field;
import dev.searchwright.search.Index;
import java.util.*;

/**
 * Offers the engine each spelling of each type. Whatever it accepts is read and saved into a second
 * index, in which the engine must then have indexed the same values.
 */
class SpellingMatrixTest {
  private static final String WHOLE =
      "7 | '7' | 7.0 | '7.0' | 7.9 | '-7.9' | 1e2 | '1e2' | ' 7 ' | '+7' | '007' | '7.' | '.5' | '7d' | '0x1p3' | 1e-500 | '' | -128";
  private static final String FRACTION =
      "1 | 1.50 | '1.5' | ' 1.5 ' | '1.5d' | '1.5f' | '+.5' | '5.' | '1E-2' | '0x1p3' | '007' | ''";
  private static final String ADDRESS =
      "'1.2.3.4' | '::ffff:1.2.3.4' | '::FFFF:102:304' | '0:0:0:0:0:0:0:0001' | '::1.2.3.4' | 'fe80::1%eth0'";
  private static final String POINT =
      "{'lat':1,'lon':2} | {'lat':'1','lon':'2'} | {'lat':1,'lon':2,'z':3} | [2,1] | [-2.5,1,3] | '1,2' | ' 1 , 2 ' | '1,2,3' | 'POINT(2 1)' | 'point (2 1 3)' | {'type':'Point','coordinates':[2,1]} | {'geohash':'u173z'} | 'u173z' | '12' | 'u173zq37x0123456'";
  private static final String SECONDS =
      "1700000000 | '1700000000' | 2024 | '2024' | 123 | 20240304 | '20240304' | -15000000000 | '2024-03' | '2024-03-04' | '2024-3-4' | '04-03-2024' | '2024/03/04' | '2024-3' | '2024-03-04T' | '2024-03-04T05' | '2024-03-04T05+01' | '2024-03-04T05:06Z' | '2024-03-04T05:06+0100' | '2024-03-04T05:06:07' | '2024-3-4T5:6:7' | '2024-3-4T5:6:7Z' | '2024-03-04 05:06:07' | '2024-03-04T05:06:07Z' | '2024-03-04T05:06:07-03' | '2024-03-04T05:06:07+01:00:30' | '2024-03-04T05:06:07+01:00Z' | '2024-03-04T05:06:07Europe/Paris' | '2024-03-04T05:06:07UTC' | '2024-064T05:06Z' | '20240304T050607Z'";
  private static final String TIME =
      SECONDS
          + " | '1700000000000.' | '2024-03-04T05:06:07.1' | '2024-03-04T05:06:07,5Z' | '2024-03-04T05:06:07.123+0100' | '2024-3-4T5:6:7.12CET' | '20240304T050607.1+01:00' | '2024-64T5:6:7.1Z'";

  private static final SpecimenFields.V IN = SPECIMEN.v;

  /** The ways to put a value at a path in the object {@code v}. */
  private static final List<String> PLACES =
      List.of("{'v':{'%s':%s}}", "{'v.%s':%s}", "{'v':[{'%s':[%s]}]}", "{'v':{'%s':[[%s]]}}");

  private record Case(Field<Specimen, ?> field, String source) {}

  @EngineTest
  void textAndEnums(Engine engine) {
    check(
        engine,
        Map.of(
            IN.text, "'a' | '' | 1.5 | -3 | true | null | [] | [null,'a',[]]",
            IN.dotted, "'a' | 5",
            IN.texts, "'a' | '' | ['a',5,[true]] | []",
            IN.letter, "'a' | 5",
            IN.uuid, "'00000000-0000-0001-0000-000000000002'",
            IN.level, "'ERROR'",
            IN.priority, "5 | '100'",
            IN.rank, "5 | '100' | 100.0 | '5.5' | ''",
            IN.flag, "true | 'true' | 'false' | ''"));
  }

  @EngineTest
  void wholeNumbers(Engine engine) {
    check(
        engine,
        Map.of(
            IN.tiny,
            WHOLE,
            IN.small,
            WHOLE,
            IN.whole,
            WHOLE,
            IN.huge,
            WHOLE,
            IN.big,
            WHOLE + " | 9007199254740993 | '9007199254740993.5' | 9007199254740993.5 | '٧'",
            IN.code,
            "7 | '7'",
            IN.fallback,
            "7 | null | ''",
            IN.wholes,
            WHOLE + " | [1,null,'2.5','']"));
  }

  @EngineTest
  void fractions(Engine engine) {
    check(
        engine,
        Map.of(IN.single, FRACTION, IN.real, FRACTION, IN.exact, FRACTION, IN.half, FRACTION));
  }

  @EngineTest
  void addressesAndPoints(Engine engine) {
    check(
        engine,
        Map.of(
            IN.address,
            ADDRESS,
            IN.ip,
            ADDRESS,
            IN.point,
            POINT,
            IN.points,
            POINT + " | ['2','1'] | [[2,1],'3,4']"));
  }

  @EngineTest
  void pointsThatTheEngineWraps(Engine engine) {
    check(
        engine,
        Map.of(IN.wrapped, "'91,181' | '1,190' | [190,100] | '1,-540' | '-100,0'"),
        PLACES.subList(0, 2));
  }

  @EngineTest
  void dates(Engine engine) {
    Map<Field<Specimen, ?>, String> spellings = new HashMap<>();
    for (Field<Specimen, ?> field :
        List.<Field<Specimen, ?>>of(
            IN.time,
            IN.times,
            IN.nanos,
            IN.timeText,
            IN.millis,
            IN.day,
            IN.strictTime,
            IN.dateTime,
            IN.noMillis,
            IN.date,
            IN.twoWays,
            IN.yearMonthDay,
            IN.yearMonth,
            IN.basic,
            IN.ordinal,
            IN.fraction,
            IN.local,
            IN.iso,
            IN.pattern,
            IN.loose)) {
      spellings.put(field, TIME);
    }
    // These would be years past 9999, which are read but cannot be written.
    for (Field<Specimen, ?> field :
        List.<Field<Specimen, ?>>of(IN.loose, IN.date, IN.yearMonthDay)) {
      spellings.put(field, TIME.replaceAll("'?(20240304|-15000000000|1700000000)'? \\| ", ""));
    }
    spellings.put(IN.seconds, SECONDS);
    check(engine, spellings, PLACES.subList(0, 1));
  }

  @EngineTest
  void datesInOtherPlaces(Engine engine) {
    String some = "2024 | 1700000000000.5 | '2024-03-04T05:06:07.123456789Z'";
    check(engine, Map.of(IN.time, some, IN.times, some, IN.timeText, some, IN.millis, some));
  }

  private static void check(Engine engine, Map<Field<Specimen, ?>, String> spellings) {
    check(engine, spellings, PLACES);
  }

  private static void check(
      Engine engine, Map<Field<Specimen, ?>, String> spellings, List<String> places) {
    List<Case> cases = new ArrayList<>();
    spellings.forEach(
        (field, values) -> {
          for (String value : values.split(" \\| ", -1)) {
            places.forEach(
                place ->
                    cases.add(new Case(field, place.formatted(field.path().substring(2), value))));
          }
        });
    Index<Specimen> offered =
        Foreign.offer(engine, SPECIMEN, cases.stream().map(Case::source).toList());
    List<String> faults = new ArrayList<>();
    List<Specimen> read = new ArrayList<>();
    for (Hit<Specimen> hit : engine.client().search(offered.search().size(5000)).hits()) {
      try {
        read.add(hit.document());
      } catch (SearchException e) {
        faults.add(cases.get(Integer.parseInt(hit.id())).source + ": " + e.getMessage());
      }
    }
    Index<Specimen> saved = engine.load(SPECIMEN, read);

    Map<String, String> expected = values(engine, offered, cases);
    Map<String, String> actual = values(engine, saved, cases);
    actual.forEach(
        (id, values) -> {
          if (!values.equals(expected.get(id))) {
            faults.add(
                cases.get(Integer.parseInt(id)).source
                    + ": "
                    + expected.get(id)
                    + " became "
                    + values);
          }
        });
    assertThat(faults).isEmpty();
    assertThat(actual.keySet().stream().map(id -> cases.get(Integer.parseInt(id)).field.path()))
        .containsAll(spellings.keySet().stream().map(Field::path).toList());
  }

  /** For each case by its id, what the engine indexed and what its row has. */
  private static Map<String, String> values(
      Engine engine, Index<Specimen> index, List<Case> cases) {
    List<Field<Specimen, ?>> fields =
        cases.stream().<Field<Specimen, ?>>map(Case::field).distinct().toList();
    String request =
        Foreign.json(
            "{'size':5000,'_source':false,'docvalue_fields':["
                + String.join(",", fields.stream().map(field -> "'" + field.path() + "'").toList())
                + "]}");
    Map<String, String> values = new HashMap<>();
    for (JsonNode hit :
        engine.call("POST", "/" + index.indexName() + "/_search", request).at("/hits/hits")) {
      String id = hit.path("_id").asText();
      values.put(
          id, hit.path("fields").path(cases.get(Integer.parseInt(id)).field.path()).toString());
    }
    for (Hit<Specimen> hit :
        engine.client().search(index.search().size(5000).select(fields)).hits()) {
      values.merge(
          hit.id(),
          " row " + row(hit, cases.get(Integer.parseInt(hit.id())).field),
          String::concat);
    }
    return values;
  }

  private static String row(Hit<Specimen> hit, Field<Specimen, ?> field) {
    try {
      return hit.row().getAll(field).toString();
    } catch (SearchException e) {
      return e.toString();
    }
  }
}
