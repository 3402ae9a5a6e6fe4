package dev.searchwright.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.field.DocumentType;
import dev.searchwright.internal.json.Json;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.search.DocumentMapper;
import java.io.IOException;
import java.util.*;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the plain reader makes of a source, Jackson's data binding makes of it too. */
class PlainPropertyTest {
  private static final DocumentMapper JACKSON = DocumentMapper.of(new ObjectMapper());

  private static final List<String> VALUES =
      List.of(
          """
          null true false 0 -0 7 -7 2024 1.5 -0.0 1.50 1e2 1E400 0.1 16777217 2147483648 \
          1700000000000 9007199254740993 9223372036854775808 '' '7' '1.5' 'true' 'é' 'refused' \
          'INFO' 'info' '10.0.0.1' '2024-03-04T05:06:07Z' '2024-03-04T05:06:07.123+01:00' \
          '2024-03-04' '04.03.2024' '00000000-0000-0001-0000-00000000000a' '0-0-1-0-a' \
          '00000000-0000-0001-0000-00000000000A' '1,2' {} [] [1,2] {'lat':1,'lon':2} \
          {'lat':1,'lon':2,'flag':7} {'text':'a','count':1} {'text':'refused'} {'text':1} \
          {'count':null,'other':[1]} {'text.x':'a'} {'level':7}"""
              .split(" ", -1));

  private final Random random = new Random(Long.getLong("seed", 21));

  static Stream<DocumentType<?>> classes() {
    return Stream.of(PlainFields.PLAIN, PlainBeanFields.BEAN, PlainNumberedFields.NUMBERED);
  }

  @ParameterizedTest
  @MethodSource("classes")
  void eachValueOfEachPropertyAndThenManyTogether(DocumentType<?> type) {
    FieldModel<?> root = FieldModel.of(type);
    PlainObject plain = Objects.requireNonNull(PlainObject.of(root));
    Set<String> names = new TreeSet<>(List.of("id", "unknown"));
    root.children().forEach(field -> names.add(field.name()));

    Map<String, List<String>> taken = new TreeMap<>();
    for (String name : Stream.concat(names.stream(), Stream.of("part.text")).toList()) {
      for (String value : VALUES) {
        for (String stored : List.of(value, "[" + value + "]", "[" + value + ",null]")) {
          String member = "'" + name + "':" + stored;
          // Without an id of its own, a source with a numeric one is left to Jackson.
          if (agrees(type, plain, member)
              || (!name.equals("id") && agrees(type, plain, member + ",'id':8"))) {
            taken.computeIfAbsent(name, any -> new ArrayList<>()).add(member);
          }
        }
      }
    }
    if (Objects.requireNonNull(root.id()).isIdOnly()) {
      names.remove("id");
    }
    assertThat(taken.keySet()).isEqualTo(names);

    for (int round = 0; round < 500; round++) {
      List<String> members = new ArrayList<>();
      taken.forEach(
          (name, choices) -> {
            if (name.equals("id") || random.nextBoolean()) {
              members.add(choices.get(random.nextInt(choices.size())));
            }
          });
      Collections.shuffle(members, random);
      assertThat(agrees(type, plain, String.join(",", members))).as("%s", members).isTrue();
    }
  }

  /** False if the plain reader leaves the source to Jackson. */
  private static boolean agrees(DocumentType<?> type, PlainObject plain, String members) {
    String source = "{" + members + "}";
    Object read;
    try {
      read = plain.read(Json.read(source.replace('\'', '"')), "7");
    } catch (IOException | ReflectiveOperationException | RuntimeException notPlain) {
      return false;
    }
    // The text also shows a decimal's scale, a zero's sign and a set's order.
    assertThat(read)
        .as(source)
        .hasToString(Replies.hits(type.search(), JACKSON, source).get(0).document().toString());
    return true;
  }
}
