package shapes;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.searchwright.annotation.Document;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;

@SuppressWarnings("searchwright:not-read-back")
@Document(index = "visibility")
@JsonIgnoreProperties("listed")
public class Visibility {
  public static String shared = "s";
  public String open = "o";
  public String listed = "l";
  public transient String passing = "t";
  protected String guarded = "g";
  private transient String cached = "c";
  private String hidden = "h";
  @JsonProperty private String shown = "s";
  @JsonFormat private String formatted = "f";
  @JsonProperty("renamed_field") private String first = "f";
  @JsonIgnore private String dropped = "d";
  @JsonIgnore(false) public String kept = "k";
  @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) public String password = "p";
  @JsonProperty(access = JsonProperty.Access.READ_ONLY) public String computed = "c";
  @JsonIgnore private String split = "s";
  @Short public String bundled = "b";
  public Secret secret = new Secret();
  @JsonIgnoreProperties("b") public Pair trimmed = new Pair("a", "b");
  @JsonIncludeProperties("b") public Pair chosen = new Pair("a", "b");
  public Fields fields = new Fields();
  @JsonManagedReference public Child child = new Child();

  @Retention(RetentionPolicy.RUNTIME)
  @JacksonAnnotationsInside
  @JsonProperty("b")
  public @interface Short {}

  public record Pair(String a, String b) {}

  @JsonIgnoreType
  public static class Secret {}

  public static class Child {
    public String name = "n";
    @JsonBackReference public Visibility parent;
  }

  @JsonAutoDetect(
      fieldVisibility = JsonAutoDetect.Visibility.ANY,
      getterVisibility = JsonAutoDetect.Visibility.NONE)
  public static class Fields {
    private String inside = "i";

    public String getOutside() { return inside; }
  }

  public String getCached() { return cached; }
  String getHidden() { return hidden; }
  public String getFirst() { return first; }
  public String getDropped() { return dropped; }
  @JsonProperty public String getSplit() { return split; }
  public boolean isOn() { return true; }
  public Boolean isBoxed() { return true; }
  public String isNotBoolean() { return "n"; }
  public boolean getFlag() { return true; }
  public String getWith(int argument) { return "w"; }
  public static String getStatic() { return "s"; }
  public String plain() { return "p"; }
  @JsonProperty public String fluent() { return "f"; }
  @JsonGetter("by_getter") public String anything() { return "a"; }
  public String getLinked() { return "l"; }
  @JsonSetter("by_setter") public void setLinked(String value) {}
  public String getUnset() { return "u"; }
  @JsonIgnore public void setUnset(String value) {}
  public void setOnly(String value) {}

  public static List<Visibility> samples() {
    return List.of(new Visibility());
  }
}
