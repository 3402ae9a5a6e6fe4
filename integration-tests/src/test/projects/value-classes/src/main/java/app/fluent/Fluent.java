package app.fluent;

import static app.Matrix.DAY;

import app.Matrix;
import app.Status;
import app.StatusCodec;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import java.time.LocalDate;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.Value;
import lombok.experimental.Accessors;
import lombok.extern.jackson.Jacksonized;

/** This package's lombok.config makes all accessors fluent. */
public final class Fluent {
  @Document(index = "values")
  @Value
  @Builder
  @Jacksonized
  @Accessors(fluent = true)
  static class Built {
    @Id String id;
    boolean isOpen;

    @Codec(StatusCodec.class)
    Status status;

    @DateTime(format = "dd/MM/yyyy")
    LocalDate day;
  }

  @Document(index = "values")
  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  static class Half {
    @Id private String id;
    private String note;
  }

  public static void run(Matrix matrix) {
    var built = FluentBuiltFields.BUILT;
    matrix.check(
        "lombok-config-fluent",
        built,
        Built.builder().id("a").isOpen(true).status(Status.OPEN).day(DAY).build(),
        built.status.eq(Status.OPEN).and(built.day.eq(DAY)).and(built.isOpen.eq(true)));

    var half = FluentHalfFields.HALF;
    matrix.check("lost-fluent", half, new Half("a", "n"), half.id.eq("a"));
  }
}
