package app.boot;

import static app.Matrix.DAY;

import app.Matrix;
import app.Status;
import app.StatusCodec;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import java.time.LocalDate;
import java.util.List;
import lombok.Builder;
import lombok.Value;
import lombok.extern.jackson.Jacksonized;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonNaming;
import tools.jackson.databind.annotation.JsonSerialize;

/** Classes with Jackson 3's annotations alone, as in a Spring Boot 4 application. */
public final class Jackson3 {
  interface Line {}

  record Item(String sku) implements Line {}

  @Document(index = "values")
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Basket(
      @Id String id,
      String ownerName,
      @JsonDeserialize(contentAs = Item.class) List<Line> orderLines) {}

  @Document(index = "values")
  @Value
  @Builder
  @Jacksonized
  @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class Built {
    @Id String id;
    boolean isOpen;

    @Codec(StatusCodec.class)
    Status status;

    @DateTime(format = "dd/MM/yyyy")
    LocalDate day;

    String ownerName;
  }

  @Document(index = "values")
  @org.immutables.value.Value.Immutable
  @JsonSerialize(as = ImmutableTray.class)
  @JsonDeserialize(builder = ImmutableTray.Builder.class)
  interface Tray {
    @Id
    String id();

    @Codec(StatusCodec.class)
    Status status();

    @DateTime(format = "dd/MM/yyyy")
    LocalDate day();
  }

  public static void run(Matrix matrix) {
    var basket = Jackson3BasketFields.BASKET;
    matrix.check(
        "jackson3-naming",
        basket,
        new Basket("a", "o", List.of(new Item("s"))),
        basket.ownerName.eq("o").and(basket.orderLines.sku.eq("s")));

    var built = Jackson3BuiltFields.BUILT;
    matrix.check(
        "jackson3-lombok",
        built,
        Built.builder().id("a").isOpen(true).status(Status.OPEN).day(DAY).ownerName("o").build(),
        built
            .status
            .eq(Status.OPEN)
            .and(built.day.eq(DAY))
            .and(built.isOpen.eq(true))
            .and(built.ownerName.eq("o")));

    var tray = Jackson3TrayFields.TRAY;
    matrix.check(
        "jackson3-immutables",
        tray,
        ImmutableTray.builder().id("a").status(Status.OPEN).day(DAY).build(),
        tray.status.eq(Status.OPEN).and(tray.day.eq(DAY)));
  }
}
