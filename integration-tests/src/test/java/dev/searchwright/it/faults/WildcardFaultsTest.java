package dev.searchwright.it.faults;

import static dev.searchwright.it.faults.LabelFields.LABEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Wildcard;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineKind;
import dev.searchwright.it.engine.EngineTest;
import dev.searchwright.it.engine.NotOn;
import dev.searchwright.search.Search;
import java.util.List;

/** A {@code wildcard} field. */
class WildcardFaultsTest {
  @Document(index = "labels", name = "Label")
  record Label(@Id int id, @Wildcard String text) {}

  @EngineTest
  @NotOn(value = EngineKind.ELASTICSEARCH, because = "its test build lacks the field type")
  void theEmptyStringIsFound(Engine engine) {
    Search<Label> search =
        engine
            .load(LABEL, List.of(new Label(0, ""), new Label(1, "abc"), new Label(2, "x")))
            .search();
    assertThat(engine.client().search(search.where(LABEL.text.eq(""))).ids()).containsExactly("0");
    assertThat(engine.client().search(search.where(LABEL.text.in("", "abc"))).ids())
        .containsExactlyInAnyOrder("0", "1");
  }
}
