package dev.searchwright.processor;

import static dev.searchwright.processor.DiagnosticsTest.DOCUMENT;
import static dev.searchwright.processor.DiagnosticsTest.source;
import static dev.searchwright.processor.diagnostic.Problem.BAD_JOIN;
import static dev.searchwright.processor.diagnostic.Problem.JOIN_CONFLICT;

import dev.searchwright.processor.DiagnosticsTest.Case;
import java.util.List;

/** Where a join's diagnostics point. {@link JoinDiagnosticsTest} has the other messages. */
final class JoinCases {
  private static final String PARENT =
      DOCUMENT + "@Join(children = Child.class) class Doc { public int size; } " + DOCUMENT;

  private JoinCases() {}

  static List<Case> all() {
    return List.of(
        source(BAD_JOIN, "with parentId", PARENT + "\n@Join(parent = Doc.class)\nclass Child {}"),
        source(
            JOIN_CONFLICT,
            "Doc.size and Child.size",
            PARENT
                + "@Join(parent = Doc.class, parentId = \"doc\") class Child { public String doc;\npublic String size;\n}"));
  }
}
