package values;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.annotation.*;
import dev.searchwright.annotation.*;
import java.time.*;
import java.util.*;

public class Cases {
  interface Line { String getSku(); }

  @JsonInclude(JsonInclude.Include.NON_NULL)
  static class Loose implements Line {
    public String sku;
    public Object extra;
    public String getSku() { return sku; }
  }

  @Document(index = "a")
  static class Unmapped { @JsonDeserialize(contentAs = Loose.class) public List<Line> lines; }

  @Document(index = "a")
  @JsonDeserialize(as = Usual.class)
  interface Dated {
    @Id String getKey();
    @DateTime(format = "dd/MM/yyyy") LocalDate getDay();
  }

  static class Usual implements Dated {
    private String key;
    private LocalDate day;
    public String getKey() { return key; }
    public LocalDate getDay() { return day; }
  }

  interface Switch { boolean isOn(); }

  static class Lamp implements Switch {
    private boolean isOn;
    public int watts;
    public boolean isOn() { return isOn; }
  }

  @SuppressWarnings("searchwright:no-type-id")
  sealed interface Pay {}
  record Card(String last) implements Pay {}
  record Cash(int change) implements Pay {}

  @Document(index = "a")
  record Narrowed(@JsonDeserialize(as = Lamp.class) Switch lamp, @JsonDeserialize(as = Card.class) Pay pay) {}

  public static Object other() {
    return new Dated() {
      public String getKey() { return "a"; }
      public LocalDate getDay() { return LocalDate.of(2024, 3, 5); }
    };
  }

  @tools.jackson.databind.annotation.JsonNaming(tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  record Name(String lastName) {}

  @tools.jackson.databind.annotation.JsonNaming(tools.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class Bean {
    private String firstName;
    public String getFirstName() { return firstName; }
    public void setFirstName(String name) { firstName = name; }
  }

  @Document(index = "a")
  record Unsearched(@Mapping(enabled = false) Name name, @Mapping(enabled = false) Bean bean) {}
}
