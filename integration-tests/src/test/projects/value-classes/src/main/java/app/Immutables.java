package app;

import static app.Matrix.DAY;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import java.time.LocalDate;
import java.util.List;
import org.immutables.value.Value;

/** Immutables, whose classes appear only in a later round. */
final class Immutables {
  @Document(index = "values")
  @Value.Immutable
  @JsonDeserialize(builder = Crate.Builder.class)
  abstract static class Crate {
    @Id
    abstract String id();

    @Codec(StatusCodec.class)
    abstract Status status();

    @DateTime(format = "dd/MM/yyyy")
    abstract LocalDate day();

    @JsonProperty("held")
    @Nested
    abstract List<Parcel> parcels();

    @Value.Default
    int size() {
      return 1;
    }

    @Value.Derived
    int count() {
      return parcels().size();
    }

    @Value.Lazy
    String text() {
      return toString();
    }

    static class Builder extends ImmutableCrate.Builder {}
  }

  @Document(index = "values")
  @Value.Immutable
  @JsonDeserialize(as = ImmutableBox.class)
  interface Box {
    @Id
    String getId();

    @Codec(StatusCodec.class)
    Status getStatus();

    @DateTime(format = "dd/MM/yyyy")
    LocalDate getDay();
  }

  @Document(index = "values")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({@JsonSubTypes.Type(Bag.class), @JsonSubTypes.Type(Tube.class)})
  interface Shipment {
    @Id
    String id();

    @Codec(StatusCodec.class)
    Status status();
  }

  @Value.Immutable
  @JsonTypeName("bag")
  @JsonSerialize(as = ImmutableBag.class)
  @JsonDeserialize(as = ImmutableBag.class)
  interface Bag extends Shipment {}

  @Value.Immutable
  @JsonTypeName("tube")
  @JsonSerialize(as = ImmutableTube.class)
  @JsonDeserialize(as = ImmutableTube.class)
  interface Tube extends Shipment {
    int length();
  }

  static void run(Matrix matrix) {
    var any = ImmutablesShipmentFields.SHIPMENT;
    matrix.check(
        "immutables-subtypes",
        any,
        ImmutableTube.builder().id("a").status(Status.OPEN).length(2).build(),
        any.status.eq(Status.OPEN).and(any.length.eq(2)));

    Parcel sample =
        ImmutableParcel.builder()
            .id("a")
            .status(Status.OPEN)
            .day(DAY)
            .isOpen(true)
            .note("Red fox")
            .build();
    var parcel = ParcelFields.PARCEL;
    matrix.check(
        "immutables-as",
        parcel,
        sample,
        parcel
            .status
            .eq(Status.OPEN)
            .and(parcel.day.eq(DAY))
            .and(parcel.isOpen.eq(true))
            .and(parcel.note.match("fox")));

    var crate = ImmutablesCrateFields.CRATE;
    matrix.check(
        "immutables-builder",
        crate,
        new Crate.Builder().id("a").status(Status.OPEN).day(DAY).size(3).addParcels(sample).build(),
        crate
            .status
            .eq(Status.OPEN)
            .and(crate.day.eq(DAY))
            .and(crate.count.eq(1))
            .and(crate.parcels.any(each -> each.status.eq(Status.OPEN))));

    var box = ImmutablesBoxFields.BOX;
    matrix.check(
        "immutables-getters",
        box,
        ImmutableBox.builder().id("a").status(Status.OPEN).day(DAY).build(),
        box.status.eq(Status.OPEN).and(box.day.eq(DAY)));
  }
}
