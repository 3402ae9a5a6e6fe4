package dev.searchwright.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import dev.searchwright.annotation.*;
import dev.searchwright.internal.schema.Target;
import dev.searchwright.search.DocumentMapper;
import dev.searchwright.search.Index;
import java.io.IOException;
import java.util.*;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;

/** Other spellings and the id reach a class whichever way Jackson builds it. */
@NullUnmarked
class ClassStylesTest {
  record Log(String level) {}

  @Document(index = "beans", name = "Bean")
  @JsonPropertyOrder(alphabetic = true)
  static class Bean {
    @Id public Optional<String> id = Optional.empty();
    public OptionalInt count = OptionalInt.empty();
    public Set<Trace.Level> levels;

    @JsonUnwrapped(prefix = "log.")
    public Part log;
  }

  static class Part {
    public String level;
  }

  @Document(index = "shapes", name = "Shape")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  sealed interface Shape {}

  @JsonTypeName("dot")
  record Dot(@Id String id, Log log) implements Shape {}

  @Document(index = "rests", name = "Rest")
  record Rest(
      @Id(inSource = false) long key,
      @JsonProperty("host.name") String host,
      @JsonAnyGetter @JsonAnySetter Map<String, Object> others) {}

  @Document(index = "strict", name = "Checked")
  record Checked(@Id String id, Log log) {
    Checked {
      Objects.requireNonNull(id, "no id");
      Objects.requireNonNull(log, "no log");
    }
  }

  @Document(index = "joined", name = "Joined")
  record Joined(@JsonDeserialize(using = AsJson.class) String text, Log log) {}

  static class AsJson extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return parser.<JsonNode>readValueAsTree().toString();
    }
  }

  @Document(index = "stamps", name = "Stamps")
  record Stamps(
      @DateTime long at,
      @DateTime(format = "epoch_second||strict_date") List<Long> days,
      long plain) {}

  private static <D> String saved(Index<D> index, String source) {
    D read = Replies.hit(index.search(), source).document();
    return new String(Binding.of(DocumentMapper.defaults(), Target.of(index)).write(read), UTF_8)
        .replace('"', '\'');
  }

  @Test
  void aBeanWithOptionalsAndAnUnwrappedObject() {
    assertThat(saved(BeanFields.BEAN, "{'log':{'level':'x'},'count':['7.0'],'levels':[['WARN']]}"))
        .isEqualTo("{'count':7,'id':'7','levels':['WARN'],'log.level':'x'}");
  }

  @Test
  void aBeanInItsOwnShapeGetsItsId() {
    assertThat(saved(BeanFields.BEAN, "{'log.level':'x'}")).contains("'id':'7'", "'log.level':'x'");
  }

  @Test
  void aSubtypeWhoseTypeComesLast() {
    assertThat(Replies.hit(ShapeFields.SHAPE.search(), "{'log.level':'x','type':'dot'}").document())
        .isEqualTo(new Dot("7", new Log("x")));
  }

  @Test
  void aSubtypeInItsOwnShapeGetsItsId() {
    assertThat(
            Replies.hit(ShapeFields.SHAPE.search(), "{'id':null,'log':{'level':'x'},'type':'dot'}")
                .document())
        .isEqualTo(new Dot("7", new Log("x")));
  }

  @Test
  void anAnySetterKeepsWhatIsLeftOver() {
    assertThat(saved(RestFields.REST, "{'host':{'name':'h','os':{'a':1}},'x.y':[1]}"))
        .contains("'host.name':'h'", "'host.os':{'a':1}", "'x.y':[1]");
  }

  @Test
  void anIdOutsideTheSourceIsNotTakenFromIt() {
    assertThat(
            Replies.hit(RestFields.REST.search(), "{'key':{'a':1},'host.name':'h'}")
                .document()
                .key())
        .isEqualTo(7);
  }

  @Test
  void aConstructorThatChecksSeesTheWholeDocument() {
    assertThat(saved(CheckedFields.CHECKED, "{'log.level':'x'}"))
        .isEqualTo("{'id':'7','log':{'level':'x'}}");
  }

  @Test
  void aConstructorThatRefusesFailsItsHit() {
    assertThatThrownBy(Replies.hit(CheckedFields.CHECKED.search(), "{}")::document)
        .hasMessageContainingAll("\"7\"", "no log");
  }

  @Test
  void aPropertysOwnDeserializerGetsTheStoredValue() {
    assertThat(
            Replies.hit(JoinedFields.JOINED.search(), "{'text':[1,[2]],'log.level':'x'}")
                .document())
        .isEqualTo(new Joined("[1,[2]]", new Log("x")));
  }

  @Test
  void numbersThatAreDatesAreReadInAnyFormat() {
    assertThat(
            Replies.hit(
                    StampsFields.STAMPS.search(),
                    "{'at':'1970-01-02','days':['1970-01-02',5],'plain':2024}")
                .document())
        .isEqualTo(new Stamps(86_400_000, List.of(86_400L, 5L), 2024));
  }

  @Test
  void aNumberThatTheEngineWouldTakeForAYearIsWrittenAsADate() {
    byte[] json =
        Binding.of(DocumentMapper.defaults(), Target.of(StampsFields.STAMPS))
            .write(new Stamps(2024, List.of(2024L), 2024));

    assertThat(new String(json, UTF_8).replace('"', '\''))
        .isEqualTo("{'at':'1970-01-01T00:00:02.024Z','days':[2024],'plain':2024}");
  }
}
