package dev.searchwright.field;

import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.json.Fragment;
import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.rules.Handwritten;
import dev.searchwright.internal.schema.FieldModel;
import dev.searchwright.internal.schema.MappingType;
import dev.searchwright.internal.tree.ComputedNode;
import dev.searchwright.value.Script;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.UUID;

/**
 * Fields that a script works out during a search: runtime fields on Elasticsearch, and derived
 * fields on OpenSearch. A search sends the definition of each one that it uses.
 *
 * <pre>{@code
 * DoubleField<Product> worth = Computed.ofDouble(
 *     PRODUCT, "worth", Script.of("emit(doc['price'].value * doc['stock'].value)"));
 * client.search(PRODUCT.search().where(worth.gte(1000)).sort(worth.desc()));
 * }</pre>
 *
 * <p>The script calls {@code emit} once for each value of a document, or never if it has none. The
 * field's {@code path()} is its name with a hash of its definition, so it clashes with no other
 * field. What an engine cannot do with a computed field throws an {@link IllegalArgumentException}
 * before anything is sent.
 */
public final class Computed {
  private Computed() {}

  /** Strings that are matched whole. */
  public static <D> KeywordField<D, String> ofKeyword(
      DocumentType<D> document, String name, Script script) {
    return new KeywordField<>(declare(document, name, script, MappingType.KEYWORD, String.class));
  }

  /** Whole numbers. */
  public static <D> LongField<D> ofLong(DocumentType<D> document, String name, Script script) {
    return new LongField<>(declare(document, name, script, MappingType.LONG, Long.class));
  }

  /** Numbers with a fraction. */
  public static <D> DoubleField<D> ofDouble(DocumentType<D> document, String name, Script script) {
    return new DoubleField<>(declare(document, name, script, MappingType.DOUBLE, Double.class));
  }

  /** True or false. */
  public static <D> BooleanField<D> ofBoolean(
      DocumentType<D> document, String name, Script script) {
    return new BooleanField<>(declare(document, name, script, MappingType.BOOLEAN, Boolean.class));
  }

  /** Dates, which the script emits as milliseconds since 1970. */
  public static <D> DateField<D, Instant> ofDate(
      DocumentType<D> document, String name, Script script) {
    return new DateField<>(declare(document, name, script, MappingType.DATE, Instant.class));
  }

  /** IP addresses, which the script emits as strings. OpenSearch cannot sort by them. */
  public static <D> IpField<D, String> ofIp(DocumentType<D> document, String name, Script script) {
    return new IpField<>(declare(document, name, script, MappingType.IP, String.class));
  }

  private static Declaration declare(
      DocumentType<?> document, String name, Script script, MappingType type, Class<?> valueType) {
    FieldModel<?> root = FieldModel.of(Checks.present(document, "The document"));
    Checks.that(
        Checks.present(name, "The name of a computed field").matches("\\w+"),
        "The name of a computed field",
        "must be letters from A to Z, digits and underscores, but is \"" + name + "\"");
    String json = Checks.present(script, name + ": the script").toString();
    Options members = Handwritten.members(Fragment.raw(json));
    Checks.that(
        members.has("source"),
        name + ": the script",
        "cannot be a stored one, which Elasticsearch refuses for a field. Use Script.of(source)");
    Checks.that(
        String.valueOf(members.text("source")).contains("emit"),
        name + ": the script",
        "never calls emit, so the field would have no values. Write emit(value) in place of a return");
    return Declaration.computed(
        root, name, new ComputedNode(path(name, type + json), type, members), valueType);
  }

  /**
   * With the hash, whatever compares or hashes a request's JSON covers the definition. Stored
   * cursors do, so this may change only with a migration. The underscore keeps the field out of a
   * query on all fields.
   */
  private static String path(String name, String definition) {
    String hash = UUID.nameUUIDFromBytes(definition.getBytes(StandardCharsets.UTF_8)).toString();
    return "_" + name + "_" + hash.substring(hash.lastIndexOf('-') + 1);
  }
}
