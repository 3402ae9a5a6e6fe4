package app;

import static app.Matrix.DAY;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import com.google.auto.value.AutoValue;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import java.time.LocalDate;
import java.util.List;

/** AutoValue, with a factory and with a builder. */
final class AutoValues {
  @Document(index = "values")
  @AutoValue
  abstract static class Ticket {
    @Id
    @JsonProperty
    abstract String id();

    @Codec(StatusCodec.class)
    @JsonProperty
    abstract Status status();

    @DateTime(format = "dd/MM/yyyy")
    @JsonProperty
    abstract LocalDate day();

    @JsonCreator
    static Ticket of(
        @JsonProperty("id") String id,
        @JsonProperty("status") Status status,
        @JsonProperty("day") LocalDate day) {
      return new AutoValue_AutoValues_Ticket(id, status, day);
    }
  }

  @Document(index = "values")
  @AutoValue
  @JsonDeserialize(builder = AutoValue_AutoValues_Order.Builder.class)
  abstract static class Order {
    @Id
    public abstract String getId();

    public abstract boolean isOpen();

    @Codec(StatusCodec.class)
    public abstract Status getStatus();

    @DateTime(format = "dd/MM/yyyy")
    public abstract LocalDate getDay();

    @DateTime(format = "epoch_second")
    public abstract long getSeen();

    @Nested
    public abstract List<Ticket> getTickets();

    @AutoValue.Builder
    @JsonPOJOBuilder(withPrefix = "set")
    abstract static class Builder {
      abstract Builder setId(String id);

      abstract Builder setOpen(boolean open);

      abstract Builder setStatus(Status status);

      abstract Builder setDay(LocalDate day);

      abstract Builder setSeen(long seen);

      abstract Builder setTickets(List<Ticket> tickets);

      abstract Order build();
    }
  }

  @Document(index = "values")
  @AutoValue
  @JsonDeserialize(builder = Note.Builder.class)
  abstract static class Note {
    @Id
    @JsonProperty
    abstract String id();

    @Codec(StatusCodec.class)
    @JsonProperty
    abstract Status status();

    @DateTime(format = "dd/MM/yyyy")
    @JsonProperty
    abstract LocalDate day();

    @AutoValue.Builder
    abstract static class Builder {
      @JsonCreator
      static Builder create() {
        return new AutoValue_AutoValues_Note.Builder();
      }

      @JsonProperty
      abstract Builder id(String id);

      @JsonProperty
      abstract Builder status(Status status);

      @JsonProperty
      abstract Builder day(LocalDate day);

      abstract Note build();
    }
  }

  static void run(Matrix matrix) {
    var ticket = AutoValuesTicketFields.TICKET;
    matrix.check(
        "autovalue-factory",
        ticket,
        Ticket.of("a", Status.OPEN, DAY),
        ticket.status.eq(Status.OPEN).and(ticket.day.eq(DAY)));

    var order = AutoValuesOrderFields.ORDER;
    matrix.check(
        "autovalue-builder",
        order,
        new AutoValue_AutoValues_Order.Builder()
            .setId("a")
            .setOpen(true)
            .setStatus(Status.OPEN)
            .setDay(DAY)
            .setSeen(1700000000L)
            .setTickets(List.of(Ticket.of("b", Status.CLOSED, DAY)))
            .build(),
        order
            .status
            .eq(Status.OPEN)
            .and(order.day.eq(DAY))
            .and(order.open.eq(true))
            .and(order.tickets.any(each -> each.status.eq(Status.CLOSED))));

    var note = AutoValuesNoteFields.NOTE;
    matrix.check(
        "autovalue-abstract-builder",
        note,
        Note.Builder.create().id("a").status(Status.OPEN).day(DAY).build(),
        note.status.eq(Status.OPEN).and(note.day.eq(DAY)));
  }
}
