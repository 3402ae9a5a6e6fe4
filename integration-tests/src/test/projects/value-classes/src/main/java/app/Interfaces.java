package app;

import static app.Matrix.DAY;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Open;
import dev.searchwright.annotation.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Interfaces that stand for the classes that are stored. */
final class Interfaces {
  interface Line {
    String getSku();
  }

  record Item(String sku, @Text String title, @Codec(StatusCodec.class) Status status)
      implements Line {
    @Override
    public String getSku() {
      return sku;
    }
  }

  interface Marker {}

  record Mark(@DateTime(format = "dd/MM/yyyy") LocalDate day) implements Marker {}

  @JsonDeserialize(as = Person.class)
  interface Party {}

  record Person(String name) implements Party {}

  @Document(index = "values")
  record Cart(
      @Id String id,
      @JsonDeserialize(contentAs = Item.class) List<Line> lines,
      @JsonDeserialize(as = Mark.class) Marker marker,
      @JsonDeserialize(contentAs = Mark.class) Optional<Marker> maybe,
      @JsonSerialize(contentAs = Mark.class) @JsonDeserialize(contentAs = Mark.class)
          List<Marker> both,
      @Open @JsonDeserialize(contentAs = Mark.class) Map<String, Marker> byName,
      Party party) {}

  @Document(index = "values")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  sealed interface Signal {
    @Id(inSource = false)
    String id();

    sealed interface Light extends Signal {}

    record Red(String id, int seconds) implements Light {}

    record Horn(String id) implements Signal {}
  }

  static void run(Matrix matrix) {
    Mark mark = new Mark(DAY);
    var cart = InterfacesCartFields.CART;
    matrix.check(
        "content-as",
        cart,
        new Cart(
            "a",
            List.of(new Item("s", "Red fox", Status.OPEN)),
            mark,
            Optional.of(mark),
            List.of(mark),
            Map.of("k", mark),
            new Person("p")),
        cart.lines
            .title
            .match("fox")
            .and(cart.lines.status.eq(Status.OPEN))
            .and(cart.marker.day.eq(DAY))
            .and(cart.maybe.day.eq(DAY))
            .and(cart.both.day.eq(DAY))
            .and(cart.byName.key("k").day.eq(DAY))
            .and(cart.party.name.eq("p")));

    var event = EventFields.EVENT;
    matrix.check(
        "sealed",
        event,
        new Event.Closed("a", DAY, "Too late"),
        event.id.eq("a").and(event.day.eq(DAY)).and(event.reason.match("late")));

    var signal = InterfacesSignalFields.SIGNAL;
    matrix.check("sealed-id-only", signal, new Signal.Red("a", 3), signal.seconds.eq(3));
  }
}
