package dev.searchwright.processor;

import dev.searchwright.processor.DiagnosticsTest.Case;
import dev.searchwright.processor.diagnostic.Problem;
import java.util.List;

/** One case of each diagnostic about Spring Data. {@link SpringDiagnosticsTest} has the causes. */
final class SpringCases {
  private static final String SPRING = "org.springframework.data.elasticsearch.annotations.";
  private static final String ENTITY = "@" + SPRING + "Document(indexName = \"docs\") ";

  private SpringCases() {}

  private static Case entity(Problem problem, String says, String marks, String members) {
    return new Case(
        problem,
        says,
        marks + "class Doc {\n" + members + "\n}",
        List.of("-Asearchwright.springData=true"));
  }

  static List<Case> all() {
    return List.of(
        DiagnosticsTest.members(
            Problem.SPRING_IGNORED,
            "-Asearchwright.springData=true",
            "@" + SPRING + "Field(name = \"n\") public String name;"),
        entity(Problem.SPRING_SKIPPED, "gets no descriptors", ENTITY, "java.net.URI link;"),
        entity(
            Problem.UNSUPPORTED_SPRING,
            "@Codec",
            ENTITY + DiagnosticsTest.DOCUMENT,
            "java.net.URI link;"),
        entity(Problem.SPRING_STORED_ONLY, "Give it a @Field", ENTITY, "Object any;"),
        entity(
            Problem.SPRING_NOT_FOLLOWED,
            "WriteOptions.ifUnchanged",
            ENTITY,
            "@org.springframework.data.annotation.Version Long version;"));
  }
}
