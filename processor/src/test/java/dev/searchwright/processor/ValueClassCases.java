package dev.searchwright.processor;

import static dev.searchwright.processor.DiagnosticsTest.members;
import static dev.searchwright.processor.diagnostic.Problem.ANNOTATION_IGNORED;
import static dev.searchwright.processor.diagnostic.Problem.NOT_A_PROPERTY;
import static dev.searchwright.processor.diagnostic.Problem.NOT_READ_BACK;
import static dev.searchwright.processor.diagnostic.Problem.NOT_STORED;
import static dev.searchwright.processor.diagnostic.Problem.NO_CREATOR;
import static dev.searchwright.processor.diagnostic.Problem.UNSUPPORTED_JACKSON;

import dev.searchwright.processor.DiagnosticsTest.Case;
import java.util.List;

/** The diagnostics about how classes are built and read. {@code ValueClassesTest} has more. */
final class ValueClassCases {
  private ValueClassCases() {}

  static List<Case> all() {
    return List.of(
        members(
            NO_CREATOR,
            "a constructor without parameters",
            "public P p; static class P { public int x; P(int x) {} }"),
        members(
            NOT_READ_BACK,
            "Doc.getName is written as \"name\"",
            "private String mName; public String getName() { return mName; }"),
        members(
            NOT_STORED,
            "Doc.name is not stored",
            "private String name; public String name() { return name; }"),
        members(
            ANNOTATION_IGNORED,
            "it is Jackson 3's",
            "@tools.jackson.databind.annotation.JsonDeserialize(using = tools.jackson.databind.deser.jdk.StringDeserializer.class) public String name;"),
        members(
            UNSUPPORTED_JACKSON,
            "@JsonSerialize on Doc.sub",
            "@JsonSerialize(as = Base.class) public Sub sub; static class Base { public int a; } static class Sub extends Base { public int b; }"),
        members(
            NOT_A_PROPERTY,
            "@Text on P.name",
            "public P p; @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) sealed interface P { @Text String name(); } static final class A implements P { public int x; public String name() { return null; } }"));
  }
}
