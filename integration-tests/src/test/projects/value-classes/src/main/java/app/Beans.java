package app;

import static app.Matrix.DAY;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import java.time.LocalDate;
import java.util.Optional;
import lombok.EqualsAndHashCode;

/** Classes whose accessors are written by hand. */
final class Beans {
  @Document(index = "values")
  @EqualsAndHashCode
  static class Door {
    @Id private String id;
    private boolean isOpen;
    private Boolean isLocked;
    private String URL;

    Door() {}

    Door(String id, boolean isOpen, Boolean isLocked, String url) {
      this.id = id;
      this.isOpen = isOpen;
      this.isLocked = isLocked;
      this.URL = url;
    }

    public String getId() {
      return id;
    }

    public boolean isOpen() {
      return isOpen;
    }

    public Boolean isLocked() {
      return isLocked;
    }

    @JsonProperty("link")
    public Optional<String> getURL() {
      return Optional.ofNullable(URL);
    }

    public String getLabel() {
      return "door " + id;
    }
  }

  @Document(index = "values")
  @EqualsAndHashCode
  static final class Gate {
    @Id private final String id;
    private final boolean isOpen;

    @JsonCreator
    Gate(@JsonProperty("id") String id, @JsonProperty("isOpen") boolean isOpen) {
      this.id = id;
      this.isOpen = isOpen;
    }

    public String getId() {
      return id;
    }

    public boolean isOpen() {
      return isOpen;
    }
  }

  @Document(index = "values")
  record Hatch(
      @Id String id,
      boolean isOpen,
      @Codec(StatusCodec.class) Status status,
      @DateTime(format = "dd/MM/yyyy") LocalDate day) {}

  static void run(Matrix matrix) {
    var door = BeansDoorFields.DOOR;
    matrix.check(
        "bean",
        door,
        new Door("a", true, true, "u"),
        door.isOpen
            .eq(true)
            .and(door.isLocked.eq(true))
            .and(door.URL.eq("u"))
            .and(door.label.eq("door a")));

    var gate = BeansGateFields.GATE;
    matrix.check("creator", gate, new Gate("a", true), gate.isOpen.eq(true));

    var hatch = BeansHatchFields.HATCH;
    matrix.check(
        "record",
        hatch,
        new Hatch("a", true, Status.OPEN, DAY),
        hatch.status.eq(Status.OPEN).and(hatch.day.eq(DAY)).and(hatch.isOpen.eq(true)));
  }
}
