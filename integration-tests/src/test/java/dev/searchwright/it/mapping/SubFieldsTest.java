package dev.searchwright.it.mapping;

import static dev.searchwright.it.mapping.ShipmentFields.SHIPMENT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Mapping;
import dev.searchwright.annotation.SubField;
import dev.searchwright.annotation.SubFieldType;
import dev.searchwright.annotation.Text;
import dev.searchwright.it.engine.Engine;
import dev.searchwright.it.engine.EngineTest;
import java.time.Instant;
import java.util.List;

class SubFieldsTest {
  @Document(index = "shipments", name = "Shipment")
  record Shipment(
      @Id String id,
      @SubField(name = "text", type = SubFieldType.TEXT) String carrier,
      @SubField(
              name = "number",
              type = SubFieldType.LONG,
              parameters = "{'ignore_malformed': true}")
          @SubField(
              name = "day",
              type = SubFieldType.DATE,
              parameters = "{'format': 'yyyyMMdd', 'ignore_malformed': true}")
          String code,
      @SubField(name = "digits") int weight,
      @Text
          @SubField(name = "ip", type = SubFieldType.IP)
          @SubField(name = "suggest", type = SubFieldType.COMPLETION)
          String sender,
      @Mapping(index = false, docValues = false) @SubField(name = "words", analyzer = "standard")
          String remark) {}

  private static final List<Shipment> SHIPMENTS =
      List.of(
          new Shipment("a", "Night Owl Express", "20240131", 120, "10.0.0.1", "running late"),
          new Shipment("b", "Owl", "99", 35, "192.168.0.1", null),
          new Shipment("c", "Post", "none", 1200, null, null));

  private static Loaded<Shipment> shipments(Engine engine) {
    return Loaded.shared(engine, SHIPMENT, SHIPMENTS);
  }

  @EngineTest
  void theIndexVerifies(Engine engine) {
    assertThat(engine.client().verify(shipments(engine).index())).isEmpty();
  }

  @EngineTest
  void documentsReadBack(Engine engine) {
    assertThat(shipments(engine).get("a")).isEqualTo(SHIPMENTS.get(0));
  }

  @EngineTest
  void theParentKeepsItsOwnQueries(Engine engine) {
    assertThat(shipments(engine).ids(SHIPMENT.carrier.eq("Owl"))).containsExactly("b");
  }

  @EngineTest
  void textUnderAKeyword(Engine engine) {
    assertThat(shipments(engine).ids(SHIPMENT.carrier.text.match("owl"))).containsExactly("a", "b");
  }

  @EngineTest
  void aNumberUnderAKeyword(Engine engine) {
    assertThat(shipments(engine).idsBy(SHIPMENT.code.number.asc())).containsExactly("b", "a", "c");
  }

  @EngineTest
  void aDateUnderAKeyword(Engine engine) {
    assertThat(shipments(engine).ids(SHIPMENT.code.day.gt(Instant.parse("2024-01-30T12:00:00Z"))))
        .containsExactly("a");
  }

  @EngineTest
  void aKeywordUnderANumber(Engine engine) {
    assertThat(shipments(engine).ids(SHIPMENT.weight.digits.prefix("12")))
        .containsExactly("a", "c");
  }

  @EngineTest
  void anAddressUnderText(Engine engine) {
    assertThat(shipments(engine).ids(SHIPMENT.sender.ip.gt("9.0.0.0"))).containsExactly("a", "b");
  }

  @EngineTest
  void textUnderAValueThatIsOnlyStored(Engine engine) {
    assertThat(shipments(engine).ids(SHIPMENT.remark.words.match("LATE"))).containsExactly("a");
  }
}
