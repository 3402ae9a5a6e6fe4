package dev.searchwright.internal.binding;

import com.fasterxml.jackson.annotation.*;
import dev.searchwright.annotation.*;
import dev.searchwright.value.*;
import java.net.InetAddress;
import java.time.LocalDate;
import java.util.*;
import org.jspecify.annotations.NullUnmarked;

/** The kinds of property that have no doc values to compare with, or rules of their own. */
@Document(index = "oddities")
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonIgnoreProperties(ignoreUnknown = true)
@NullUnmarked
@SuppressWarnings("ArrayRecordComponent")
public record Oddity(
    @Id Long id,
    String text,
    Integer whole,
    Byte tiny,
    @Keyword Integer code,
    Boolean flag,
    @DateTime(format = "yyyy-MM-dd") LocalDate day,
    Trace.Level level,
    Kind kind,
    Digit digit,
    Range<Integer> span,
    Range<LocalDate> period,
    Range<InetAddress> block,
    GeoShape shape,
    @Completion String hint,
    @Completion List<String> hints,
    @Completion CompletionInput input,
    @Completion(places = @GeoContext(name = "near")) CompletionInput placed,
    @DenseVector(dimensions = 2) float[] vector,
    byte[] bytes,
    List<List<String>> grid,
    Map<String, Object> free,
    @Mapping(enabled = false) Map<String, Object> raw,
    @Open Map<String, Part> named,
    @Open Map<String, Trace.Level> levels,
    Part part,
    List<Part> parts,
    @Nested List<Part> nested,
    Pet pet) {

  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Part(String a, String b) {}

  public enum Kind {
    @JsonAlias("old")
    KNOWN,
    @JsonEnumDefaultValue
    OTHER
  }

  public enum Digit {
    @JsonProperty("1")
    ONE,
    @JsonProperty("0")
    ZERO
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  public sealed interface Pet {}

  @JsonTypeName("cat")
  public record Cat(int lives) implements Pet {}
}
