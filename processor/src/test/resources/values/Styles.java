package values;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.annotation.*;
import dev.searchwright.annotation.*;
import java.time.*;
import java.util.*;

/** Those whose names start with Lossy are not read back as they were written. */
class Styles {
  @Document(index = "a")
  static class Getter {
    private int size;
    public int getSize() { return size; }
    static Getter sample() { var it = new Getter(); it.size = 1; return it; }
  }

  @Document(index = "a")
  static class Derived {
    private int size;
    public int getSize() { return size; }
    private transient int cached;
    public int getDouble() { return 2 * size; }
    public int getCached() { return cached = size; }
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) public int getTriple() { return 3 * size; }
    static Derived sample() { var it = new Derived(); it.size = 1; return it; }
  }

  @Document(index = "a")
  static class Capitals {
    private String eMail;
    private boolean isOpen;
    public String getEMail() { return eMail; }
    public boolean isOpen() { return isOpen; }
    public void setIsOpen(boolean open) { isOpen = open; }
    static Capitals sample() { var it = new Capitals(); it.eMail = "a"; it.isOpen = true; return it; }
  }

  @Document(index = "a") @JsonNaming(com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  static class Snake {
    private boolean isWideOpen;
    public boolean isWideOpen() { return isWideOpen; }
    static Snake sample() { var it = new Snake(); it.isWideOpen = true; return it; }
  }

  @Document(index = "a") @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, isGetterVisibility = JsonAutoDetect.Visibility.NONE)
  static class ByField {
    private boolean isOpen;
    public boolean isOpen() { return isOpen; }
    static ByField sample() { var it = new ByField(); it.isOpen = true; return it; }
  }

  @Document(index = "a")
  static class Twice {
    @JsonProperty("is_open") private boolean isOpen;
    public boolean isOpen() { return isOpen; }
    static Twice sample() { var it = new Twice(); it.isOpen = true; return it; }
  }

  @Document(index = "a")
  static class Setter {
    private int amount;
    public int getSize() { return amount; }
    public int getHalf() { return amount / 2; }
    private void setSize(int size) { amount = size; }
    static Setter sample() { var it = new Setter(); it.amount = 2; return it; }
  }

  @Document(index = "a")
  static class Aliased {
    private int amount;
    public int getSize() { return amount; }
    @JsonAlias("size") public void setAmount(int size) { amount = size; }
    static Aliased sample() { var it = new Aliased(); it.amount = 2; return it; }
  }

  @Document(index = "a")
  static class Named {
    private final int amount;
    Named(@JsonProperty("size") int size) { amount = size; }
    public int getSize() { return amount; }
    static Named sample() { return new Named(1); }
  }

  @Document(index = "a")
  static class Listed {
    private final int amount;
    @java.beans.ConstructorProperties("size") Listed(int size) { amount = size; }
    public int getSize() { return amount; }
    static Listed sample() { return new Listed(1); }
  }

  @Document(index = "a")
  static class Delegating {
    private int amount;
    @JsonCreator static Delegating of(Map<String, Integer> all) { var it = new Delegating(); it.amount = all.get("size"); return it; }
    public int getSize() { return amount; }
    static Delegating sample() { var it = new Delegating(); it.amount = 1; return it; }
  }

  @Document(index = "a") @JsonDeserialize(builder = BuiltRecord.Maker.class)
  record BuiltRecord(boolean isOpen) {
    @JsonPOJOBuilder(withPrefix = "") static class Maker { private boolean on; Maker isOpen(boolean given) { on = given; return this; } BuiltRecord build() { return new BuiltRecord(on); } }
    static BuiltRecord sample() { return new BuiltRecord(true); }
  }

  @Document(index = "a") @JsonDeserialize(builder = BuiltByField.Maker.class) @JsonNaming(com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY, getterVisibility = JsonAutoDetect.Visibility.NONE, isGetterVisibility = JsonAutoDetect.Visibility.NONE)
  static class BuiltByField {
    private boolean isOpen;
    private String eMail;
    public boolean isOpen() { return isOpen; }
    public String getEMail() { return eMail; }
    @JsonPOJOBuilder(withPrefix = "") @JsonNaming(com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy.class)
    static class Maker { private final BuiltByField it = new BuiltByField(); Maker isOpen(boolean given) { it.isOpen = given; return this; } Maker eMail(String given) { it.eMail = given; return this; } BuiltByField build() { return it; } }
    static BuiltByField sample() { return new Maker().isOpen(true).eMail("a").build(); }
  }

  @Document(index = "a") @JsonDeserialize(builder = BuiltBelow.Made.class)
  static class BuiltBelow {
    private boolean state;
    @JsonProperty boolean isOpen() { return state; }
    @JsonPOJOBuilder(withPrefix = "") interface Maker { Maker isOpen(boolean given); BuiltBelow build(); }
    static class Made implements Maker { private final BuiltBelow it = new BuiltBelow(); public Maker isOpen(boolean given) { it.state = given; return this; } public BuiltBelow build() { return it; } }
    static BuiltBelow sample() { return new Made().isOpen(true).build(); }
  }

  @JsonPOJOBuilder(withPrefix = "")
  static class Outside { private final LossyOutside it = new LossyOutside(); Outside isOpen(boolean given) { it.isOpen = given; return this; } LossyOutside build() { return it; } }

  @Document(index = "a") @JsonDeserialize(builder = Outside.class)
  static class LossyOutside {
    private boolean isOpen;
    public boolean isOpen() { return isOpen; }
    static LossyOutside sample() { return new Outside().isOpen(true).build(); }
  }

  @Document(index = "a") @JsonDeserialize(builder = Built.Maker.class)
  static class Built {
    private int size;
    public int getSize() { return size; }
    static class Maker { int size; Maker withSize(int given) { size = given; return this; } Built build() { var it = new Built(); it.size = size; return it; } }
    static Built sample() { var it = new Built(); it.size = 1; return it; }
  }

  @Document(index = "a")
  static class Wrapped {
    record WrappedPart(@JsonValue String text) {}
    public WrappedPart part;
    static Wrapped sample() { var it = new Wrapped(); it.part = new WrappedPart("a"); return it; }
  }

  @Document(index = "a")
  static class Others {
    private final Map<String, String> rest = new HashMap<>();
    @JsonAnyGetter Map<String, String> rest() { return rest; }
    @JsonAnySetter void put(String key, String value) { rest.put(key, value); }
    static Others sample() { var it = new Others(); it.rest.put("a", "b"); return it; }
  }

  @Document(index = "a")
  static class LossyConstructor {
    private int size;
    public int getSize() { return size; }
    LossyConstructor(int size, int other) { this.size = size; }
    static LossyConstructor sample() { return new LossyConstructor(1, 2); }
  }

  @Document(index = "a")
  static class LossyEmbedded {
    interface LossyEmbeddedPart { int getSize(); }
    public LossyEmbeddedPart part;
    static LossyEmbedded sample() { var it = new LossyEmbedded(); it.part = () -> 1; return it; }
  }

  @Document(index = "a")
  static class LossyList {
    private final List<String> all = new ArrayList<>();
    public List<String> getTags() { return all; }
    static LossyList sample() { var it = new LossyList(); it.all.add("a"); return it; }
  }

  @Document(index = "a")
  static class LossyIgnored {
    @JsonIgnore private int size;
    @JsonProperty public int getSize() { return size; }
    static LossyIgnored sample() { var it = new LossyIgnored(); it.size = 1; return it; }
  }

  @Document(index = "a") @JsonIgnoreProperties(value = "size", allowGetters = true)
  static class LossyListed {
    private int size;
    public int getSize() { return size; }
    static LossyListed sample() { var it = new LossyListed(); it.size = 1; return it; }
  }

  @Document(index = "a")
  static class LossyType {
    private String isOpen = "no";
    public boolean isOpen() { return isOpen.equals("yes"); }
    static LossyType sample() { var it = new LossyType(); it.isOpen = "yes"; return it; }
  }

  @Document(index = "a") @JsonDeserialize(builder = LossyBuilt.Maker.class)
  static class LossyBuilt {
    private int size;
    public int getSize() { return size; }
    static class Maker { private int size; Maker size(int given) { size = given; return this; } LossyBuilt build() { var it = new LossyBuilt(); it.size = size; return it; } }
    static LossyBuilt sample() { var it = new LossyBuilt(); it.size = 1; return it; }
  }

  @Document(index = "a")
  static class LossyWrapped {
    static class LossyWrappedPart { @JsonValue String text() { return "a"; } }
    public LossyWrappedPart part;
    static LossyWrapped sample() { var it = new LossyWrapped(); it.part = new LossyWrappedPart(); return it; }
  }

  @Document(index = "a")
  static class LossyOthers {
    private final Map<String, String> rest = new HashMap<>();
    @JsonAnyGetter Map<String, String> rest() { return rest; }
    static LossyOthers sample() { var it = new LossyOthers(); it.rest.put("a", "b"); return it; }
  }
}
