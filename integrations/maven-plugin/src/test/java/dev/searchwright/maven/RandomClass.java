package dev.searchwright.maven;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The source of a document with random properties. */
final class RandomClass {
  /** Each is a component up to its name. */
  private static final List<String> VALUES =
      List.of(
          "String",
          "@Keyword(ignoreAbove = 64) String",
          "@Keyword(normalizer = \"lowercase\") String",
          "java.util.UUID",
          "@Text String",
          "@Text(keyword = true, analyzer = \"english\", searchAnalyzer = \"simple\") String",
          "@Text(fielddata = true) String",
          "@Text @Mapping(index = false) String",
          "@Text @Mapping(parameters = \"{'norms': false}\") String",
          "@Text(fields = @SubField(name = \"raw\", ignoreAbove = 20)) String",
          "@SubField(name = \"text\", type = SubFieldType.MATCH_ONLY_TEXT) @SubField(name = \"en\", analyzer = \"english\") String",
          "@Text @SubField(name = \"words\", type = SubFieldType.TOKEN_COUNT, analyzer = \"standard\") String",
          "@SubField(name = \"exact\") long",
          "@Wildcard String",
          "@Wildcard(ignoreAbove = 9) String",
          "@ConstantKeyword(\"c\") String",
          "@MatchOnlyText String",
          "@SoftwareVersion String",
          "@TokenCount String",
          "@SearchAsYouType(analyzer = \"simple\") String",
          "@Ip String",
          "java.net.InetAddress",
          "boolean",
          "byte",
          "short",
          "int",
          "List<Long>",
          "float",
          "double",
          "java.math.BigDecimal",
          "@Numeric(NumberType.UNSIGNED_LONG) long",
          "@Numeric(NumberType.HALF_FLOAT) float",
          "@Numeric(value = NumberType.SCALED_FLOAT, scalingFactor = 100) double",
          "@Mapping(docValues = false) int",
          "@Mapping(index = false, docValues = false) String",
          "@Mapping(nullValue = \"-1\") Integer",
          "@Mapping(ignoreMalformed = true) Long",
          "Instant",
          "LocalTime",
          "@DateTime(nanos = true) Instant",
          "@DateTime(format = \"epoch_second\") Instant",
          "@DateTime(format = \"dd MMM yyyy\") LocalDate",
          "@DateTime(format = \"yyyy-MM-dd||epoch_millis\") LocalDate",
          "@DateTime(format = \"date_time\") OffsetDateTime",
          "byte[]",
          "GeoPoint",
          "GeoShape",
          "Range<Integer>",
          "Range<Double>",
          "Range<Instant>",
          "Range<java.net.InetAddress>",
          "Map<String, String>",
          "@Open Map<String, Object>",
          "@Nested List<Map<String, Object>>",
          "@Mapping(enabled = false) Object",
          "@Mapping(parameters = \"{'type': 'rank_feature'}\") Object",
          "@DenseVector(dimensions = 3, similarity = Similarity.L2_NORM) float[]");

  private static final List<String> NAMES =
      List.of(
          "name",
          "Name",
          "NAME",
          "user_name",
          "userName",
          "user-name",
          "@timestamp",
          "timestamp",
          "class",
          "default",
          "null",
          "hashCode",
          "toString",
          "wait",
          "id",
          "_key",
          "5xx",
          "$",
          "a b",
          "it's",
          "isActive",
          "getValue",
          "URL",
          "string",
          "list",
          "text",
          "document",
          "record",
          "index",
          "search",
          "exists",
          "java",
          "dev",
          "others",
          "item",
          "query",
          "gr\u00f6\u00dfe");

  private final Random random;
  private final List<String> records = new ArrayList<>();

  private RandomClass(long seed) {
    random = new Random(seed);
  }

  static String source(String packageName, long seed) {
    RandomClass generator = new RandomClass(seed);
    String dynamic = generator.pick(List.of("STRICT", "TRUE", "FALSE"));
    String components = generator.components(0);
    return """
        package %s;
        import com.fasterxml.jackson.annotation.*;
        import dev.searchwright.annotation.*;
        import dev.searchwright.value.*;
        import java.time.*;
        import java.util.*;
        @Document(index = "items", dynamic = Dynamic.%s)
        @FieldAlias(name = "old_title", path = "title")
        public record Item(@Mapping(copyTo = "all") String title, @Text String all, @Completion(analyzer = "standard") String suggest, %s) { %s }
        """
        .formatted(packageName, dynamic, components, String.join("\n", generator.records));
  }

  private String components(int depth) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    return IntStream.range(0, depth == 0 ? 12 : 1 + random.nextInt(5))
        .mapToObj(
            i ->
                "@JsonProperty(\""
                    + names.get(i)
                    + "\") "
                    + (depth < 3 && random.nextInt(5) == 0 ? object(depth + 1) : pick(VALUES))
                    + " p"
                    + i)
        .collect(Collectors.joining(",\n"));
  }

  private String object(int depth) {
    String components = components(depth);
    String name = "R" + records.size();
    records.add("public record " + name + "(" + components + ") {}");
    return pick(
            List.of(
                "",
                "",
                "@Mapping(dynamic = Dynamic.FALSE) ",
                "@Mapping(dynamic = Dynamic.TRUE) ",
                "@Mapping(dynamic = Dynamic.STRICT) "))
        + (random.nextInt(3) == 0 ? "@Nested List<" + name + ">" : name);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
