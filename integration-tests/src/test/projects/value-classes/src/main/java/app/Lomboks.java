package app;

import static app.Matrix.DAY;

import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import java.time.LocalDate;
import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;

/** Lombok without any setting that changes its members. */
final class Lomboks {
  @Document(index = "values")
  @Getter
  @EqualsAndHashCode
  @NoArgsConstructor
  @AllArgsConstructor
  static class Getters {
    @Id private String id;
    private boolean isOpen;

    @Codec(StatusCodec.class)
    private Status status;

    @DateTime(format = "dd/MM/yyyy")
    private LocalDate day;
  }

  @Document(index = "values")
  @Value
  @Builder
  @Jacksonized
  static class Built {
    @Id String id;
    boolean isOpen;

    @Codec(StatusCodec.class)
    Status status;

    @DateTime(format = "dd/MM/yyyy")
    LocalDate day;
  }

  @Document(index = "values")
  @Value
  @Builder
  @Jacksonized
  @Accessors(fluent = true)
  static class Fluent {
    @Id String id;
    boolean isOpen;

    @Codec(StatusCodec.class)
    Status status;

    @DateTime(format = "dd/MM/yyyy")
    LocalDate day;
  }

  @Document(index = "values")
  @Value
  @NoArgsConstructor(force = true)
  @AllArgsConstructor
  static class Forced {
    @Id String id;
    boolean isOpen;

    @Codec(StatusCodec.class)
    Status status;

    @DateTime(format = "dd/MM/yyyy")
    LocalDate day;
  }

  @Data
  @SuperBuilder
  abstract static class Parent {
    @Id private String id;
    private boolean isOpen;

    @Codec(StatusCodec.class)
    private Status status;

    @DateTime(format = "dd/MM/yyyy")
    private LocalDate day;
  }

  @Document(index = "values")
  @Getter
  @EqualsAndHashCode(callSuper = true)
  @SuperBuilder
  @Jacksonized
  static class Child extends Parent {
    @Singular private List<String> tags;
  }

  @Document(index = "values")
  @Value
  @Builder(setterPrefix = "with")
  @Jacksonized
  static class Prefixed {
    @Id String id;
    boolean isOpen;
  }

  static void run(Matrix matrix) {
    var prefixed = LomboksPrefixedFields.PREFIXED;
    matrix.check(
        "lombok-setter-prefix",
        prefixed,
        Prefixed.builder().withId("a").withIsOpen(true).build(),
        prefixed.isOpen.eq(true));

    var getters = LomboksGettersFields.GETTERS;
    matrix.check(
        "lombok-getter",
        getters,
        new Getters("a", true, Status.OPEN, DAY),
        getters.status.eq(Status.OPEN).and(getters.day.eq(DAY)).and(getters.isOpen.eq(true)));

    var built = LomboksBuiltFields.BUILT;
    matrix.check(
        "lombok-builder",
        built,
        Built.builder().id("a").isOpen(true).status(Status.OPEN).day(DAY).build(),
        built.status.eq(Status.OPEN).and(built.day.eq(DAY)).and(built.isOpen.eq(true)));

    var fluent = LomboksFluentFields.FLUENT;
    matrix.check(
        "lombok-fluent",
        fluent,
        Fluent.builder().id("a").isOpen(true).status(Status.OPEN).day(DAY).build(),
        fluent.status.eq(Status.OPEN).and(fluent.day.eq(DAY)).and(fluent.isOpen.eq(true)));

    var forced = LomboksForcedFields.FORCED;
    matrix.check(
        "lombok-forced",
        forced,
        new Forced("a", true, Status.OPEN, DAY),
        forced.status.eq(Status.OPEN).and(forced.day.eq(DAY)).and(forced.isOpen.eq(true)));

    var child = LomboksChildFields.CHILD;
    matrix.check(
        "lombok-super",
        child,
        Child.builder().id("a").isOpen(true).status(Status.OPEN).day(DAY).tag("t").build(),
        child
            .status
            .eq(Status.OPEN)
            .and(child.day.eq(DAY))
            .and(child.isOpen.eq(true))
            .and(child.tags.eq("t")));
  }
}
