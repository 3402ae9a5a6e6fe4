package dev.searchwright.internal.binding;

import dev.searchwright.annotation.*;
import dev.searchwright.value.GeoPoint;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.*;
import org.jspecify.annotations.NullUnmarked;

/** Each kind of property that is read without Jackson's data binding. */
@Document(index = "plain")
@NullUnmarked
public record Plain(
    @Id String id,
    @Text String text,
    @Ip String address,
    @DateTime String dateText,
    @DateTime Long dateNumber,
    int count,
    @Mapping(nullValue = "5") int withDefault,
    @Keyword Integer code,
    long big,
    Float ratio,
    double price,
    BigDecimal exact,
    boolean flag,
    Boolean maybe,
    Trace.Level level,
    UUID key,
    Instant at,
    @DateTime(format = "dd.MM.yyyy") LocalDate day,
    GeoPoint place,
    List<GeoPoint> places,
    List<String> tags,
    Set<Integer> sizes,
    Part part,
    @Nested List<Part> parts) {

  public record Part(String text, Integer count) {
    public Part {
      if ("refused".equals(text)) {
        throw new IllegalArgumentException("no such part");
      }
    }
  }

  public static class Base {
    String id;

    public String getId() {
      return id;
    }

    public void setId(String id) {
      this.id = id;
    }
  }

  /** Its fields have values of their own, which a source that lacks them must leave alone. */
  @Document(index = "beans")
  public static class Bean extends Base {
    public int count = 3;
    private List<String> tags = List.of("new");
    private boolean flag = true;
    private Part part;

    @Id(inSource = false)
    @Override
    public String getId() {
      return id;
    }

    public List<String> getTags() {
      return tags;
    }

    public void setTags(List<String> tags) {
      this.tags = tags;
    }

    public boolean isFlag() {
      return flag;
    }

    public void setFlag(boolean flag) {
      this.flag = flag;
    }

    public Part getPart() {
      return part;
    }

    @SuppressWarnings("UnusedMethod") // Jackson also takes a private setter.
    private void setPart(Part part) {
      this.part = part;
    }

    @Override
    public String toString() {
      return Arrays.asList(id, count, tags, flag, part).toString();
    }
  }

  @Document(index = "numbered")
  public record Numbered(@Id Long id, String text) {}
}
