package entities;

import com.fasterxml.jackson.annotation.*;
import dev.searchwright.annotation.Codec;
import dev.searchwright.value.ValueCodec;
import java.lang.annotation.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import org.springframework.data.annotation.*;
import org.springframework.data.domain.Range;
import org.springframework.data.elasticsearch.annotations.*;
import org.springframework.data.elasticsearch.core.geo.*;
import org.springframework.data.elasticsearch.core.join.JoinField;
import org.springframework.data.elasticsearch.core.mapping.PropertyValueConverter;
import org.springframework.data.elasticsearch.core.query.SeqNoPrimaryTerm;
import org.springframework.data.elasticsearch.core.suggest.Completion;

/** Entities as teams write them, each of which must be stored just as Spring stores it. */
@SuppressWarnings("searchwright")
public class Styles {
  static final Instant AT = Instant.parse("2024-03-05T10:11:12.123Z");

  public static List<Object> samples() {
    Derived derived = new Derived();
    derived.key = UUID.randomUUID();
    derived.marks = List.of(Color.RED);
    Lombok lombok = new Lombok();
    lombok.setId("l");
    lombok.setOpen(true);
    lombok.setHomeURLPath("u");
    Accessors accessors = new Accessors();
    accessors.setFullName("Ann");
    return List.of(
        derived,
        lombok,
        accessors,
        Immutable.builder().id(7L).size(3).tags(Set.of("a")).build(),
        new Chosen("c", 4),
        Made.of("m", "x"),
        new Rec("r", "t", 0, List.of(new Line("a", 1))),
        new Ignoring(),
        new Sparse(),
        new Values(),
        new Places(),
        new Converted(),
        new Parameters(),
        new Dog(),
        new Owner(),
        new Tree(),
        new Filed(),
        new Templated());
  }

  enum Color {
    @JsonProperty("r")
    RED;

    @JsonValue
    @Override
    public String toString() {
      return "red";
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Field(type = FieldType.Keyword, ignoreAbove = 10)
  @interface Code {}

  abstract static class Base<K, M> {
    @Id K key;
    List<M> marks;
    @Code private String code = "c";
  }

  @Document(indexName = "a")
  static class Derived extends Base<UUID, Color> {
    static String shared = "no";
    transient String stillStored = "yes";
    @Transient String notStored;

    public String getComputed() {
      return "no";
    }
  }

  @lombok.Data
  @lombok.experimental.Accessors(chain = true)
  @Document(indexName = "a", writeTypeHint = WriteTypeHint.FALSE, dynamic = Dynamic.FALSE)
  static class Lombok {
    private String id;
    private boolean isOpen;
    private String homeURLPath;
  }

  @lombok.Value
  @lombok.Builder
  @TypeAlias("imm")
  @Document(indexName = "#{@names.of('a')}")
  static class Immutable {
    @Id @Field(type = FieldType.Long) Long id;
    @Field(value = "n", type = FieldType.Integer) int size;
    Set<String> tags;
  }

  @Document(indexName = "a")
  static class Accessors {
    @AccessType(AccessType.Type.PROPERTY)
    private String fullName;

    @Field(name = "full", type = FieldType.Text)
    public String getFullName() {
      return fullName;
    }

    public void setFullName(String name) {
      fullName = name;
    }

    @WriteOnlyProperty
    @AccessType(AccessType.Type.PROPERTY)
    @Field(type = FieldType.Integer)
    public int getLength() {
      return fullName.length();
    }
  }

  @Document(indexName = "a")
  static class Chosen {
    private final String document;
    private final int size;

    Chosen() {
      this("wrong", 0);
    }

    @PersistenceCreator
    Chosen(String document, int size) {
      this.document = document;
      this.size = size;
    }
  }

  @Document(indexName = "a")
  static class Made {
    private final String id;
    private final String name;
    @Transient private final boolean byFactory;

    private Made(String id, String name, boolean byFactory) {
      this.id = id;
      this.name = name;
      this.byFactory = byFactory;
    }

    @PersistenceCreator
    static Made of(String id, String name) {
      return new Made(id, name, true);
    }
  }

  record Line(@Field(name = "c", type = FieldType.Keyword) String code, int count) {}

  @Document(indexName = "a")
  public record Rec(
      @Id String key,
      @Field(name = "t.x", type = FieldType.Text) String title,
      @Transient int skipped,
      @Field(type = FieldType.Nested, includeInParent = true) List<Line> lines) {
    Rec() {
      this(null, null, 1, null);
    }
  }

  @JsonIgnoreProperties("b")
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @Document(indexName = "a")
  static class Ignoring {
    @JsonIgnore String a = "a";
    @JsonProperty("other") String b = "b";
    @JsonFormat(pattern = "yyyy") @Field(type = FieldType.Date) Instant at = AT;
    @JsonUnwrapped Line line = new Line("a", 1);
  }

  @Document(indexName = "a", storeIdInSource = false, storeVersionInSource = false)
  static class Sparse {
    String id = "s";
    String absent;
    @Field(type = FieldType.Keyword, storeNullValue = true, nullValue = "none") String nothing;
    @Field(storeEmptyValue = false) List<String> empty = List.of();
    @ReadOnlyProperty @Field(type = FieldType.Text) String all = "unwritten";
    @Version Long version;
    @IndexedIndexName String index;
    SeqNoPrimaryTerm seen;
  }

  @Document(indexName = "a")
  static class Values {
    @Field(type = FieldType.Date) Date date = Date.from(AT);
    Instant at = AT;
    Duration duration = Duration.ofMinutes(3);
    Period period = Period.ofDays(2);
    ZoneId zone = ZoneId.of("Europe/Paris");
    Locale locale = Locale.UK;
    char letter = 'c';
    BigDecimal price = new BigDecimal("1.5");
    byte[] bytes = {1, 2};
    int[] numbers = {1, 2};
    List<List<String>> table = List.of(List.of("a"));
    Map<Month, Integer> counts = Map.of(Month.MAY, 1);
    Map<String, Object> any = Map.of("a", 1, "b", List.of("x"));
    Map<String, Line> lines = Map.of("k", new Line("a", 1));
    @Field(type = FieldType.Date, format = {}, pattern = "dd.MM.uuuu")
    Set<LocalDate> days = Set.of(LocalDate.of(2024, 3, 5));
    @Field(type = FieldType.Integer_Range) Range<Integer> sizes = Range.rightOpen(1, 5);
    @Field(type = FieldType.Double_Range) List<Range<Double>> spans = List.of(Range.rightUnbounded(Range.Bound.exclusive(1.5)));
    @Field(type = FieldType.Date_Range, format = DateFormat.basic_date)
    Range<LocalDate> season = Range.closed(LocalDate.of(2024, 3, 5), LocalDate.of(2024, 4, 5));
  }

  @Document(indexName = "a")
  static class Places {
    GeoPoint point = new GeoPoint(1, 2);
    @GeoPointField org.springframework.data.geo.Point plane = new org.springframework.data.geo.Point(2, 1);
    @GeoPointField double[] pair = {2, 1};
    @GeoPointField String text = "1,2";
    GeoJsonPoint shape = GeoJsonPoint.of(2, 1);
    @CompletionField(maxInputLength = 9, contexts = @CompletionContext(name = "c", type = CompletionContext.ContextMappingType.GEO, precision = "4", path = "point"))
    Completion suggest = new Completion(List.of("a"));
    @JoinTypeRelations(relations = @JoinTypeRelation(parent = "q", children = "a"))
    JoinField<String> relation = new JoinField<>("a", "1");
  }

  enum Reversed implements PropertyValueConverter {
    INSTANCE;

    @Override
    public Object write(Object value) {
      return new StringBuilder(value.toString()).reverse().toString();
    }

    @Override
    public Object read(Object value) {
      return write(value);
    }
  }

  record Money(long cents) {}

  static class Cents implements PropertyValueConverter, ValueCodec<Money, Long> {
    public Object write(Object value) {
      return encode((Money) value);
    }

    public Object read(Object value) {
      return decode(((Number) value).longValue());
    }

    public Long encode(Money value) {
      return value.cents;
    }

    public Money decode(Long stored) {
      return new Money(stored);
    }
  }

  @Document(indexName = "a")
  static class Converted {
    @ValueConverter(Reversed.class) @Field(type = FieldType.Keyword) String one = "abc";
    @ValueConverter(Reversed.class) Set<String> many = Set.of("abc");
    @ValueConverter(Cents.class) @Codec(Cents.class) @Field(type = FieldType.Long) Money price = new Money(5);
    @ValueConverter(Cents.class) @Codec(Cents.class) List<Money> prices = List.of(new Money(5));
  }

  @Mapping(numericDetection = Mapping.Detection.FALSE, aliases = @MappingAlias(name = "nick", path = "t"))
  @Document(indexName = "a")
  static class Parameters {
    @Field(name = "t", type = FieldType.Text, analyzer = "simple", searchAnalyzer = "standard", store = true, fielddata = true, copyTo = {"x", "y"},
        indexOptions = IndexOptions.offsets, indexPhrases = true, indexPrefixes = @IndexPrefixes(minChars = 1, maxChars = 4), norms = false,
        positionIncrementGap = 5, similarity = Similarity.Boolean, termVector = TermVector.yes)
    String text;
    @MultiField(mainField = @Field(type = FieldType.Keyword, normalizer = "lowercase", docValues = false, eagerGlobalOrdinals = true),
        otherFields = {@InnerField(suffix = "n", type = FieldType.TokenCount, analyzer = "standard"), @InnerField(suffix = "d", type = FieldType.Date, format = DateFormat.year),
            @InnerField(suffix = "h", type = FieldType.Murmur3)})
    String multi;
    @Field(type = FieldType.Scaled_Float, scalingFactor = 100, coerce = false, ignoreMalformed = true, nullValue = "1.5", nullValueType = NullValueType.Double) Double scaled;
    @Field(type = FieldType.Dense_Vector, dims = 3, knnSimilarity = KnnSimilarity.L2_NORM, knnIndexOptions = @KnnIndexOptions(type = KnnAlgorithmType.HNSW, m = 8)) float[] vector;
    @Field(type = FieldType.Search_As_You_Type, maxShingleSize = 4) String typed;
    @Field(type = FieldType.Rank_Feature, positiveScoreImpact = false) Float rank;
    @Field(type = FieldType.Rank_Features) Map<String, Float> ranks;
    @Field(type = FieldType.Flattened) Map<String, String> flat;
    @Field(type = FieldType.Object, enabled = false) Map<String, Object> off;
    @Field(type = FieldType.Object) @Mapping(enabled = false) Line alsoOff;
    @Field(type = FieldType.Object, dynamic = Dynamic.STRICT) Line strict;
    @Field(type = FieldType.Text, excludeFromSource = true) String excluded;
    @Field(type = FieldType.Keyword, mappedTypeName = "icu_collation_keyword") String other;
    @Mapping(mappingPath = "entities/field.json") String filed;
    @Field(type = FieldType.Long, index = false) Long aLong;
    @Field(type = FieldType.Short) Short aShort;
    @Field(type = FieldType.Byte) Byte aByte;
    @Field(type = FieldType.Half_Float) Float half;
    @Field(type = FieldType.Date_Nanos) Instant nanos;
    @Field(type = FieldType.Boolean) Boolean flag;
    @Field(type = FieldType.Binary) byte[] binary;
    @Field(type = FieldType.Ip) String ip;
    @Field(type = FieldType.Ip_Range) String block;
    @Field(type = FieldType.Percolator) Map<String, Object> query;
    @Field(type = FieldType.Wildcard) String wildcard;
    @Field(type = FieldType.Constant_Keyword) String constant;
    @Field(type = FieldType.Version) String release;
    @Field(type = FieldType.Match_Only_Text) String words;
    @Field(type = FieldType.Annotated_Text) String annotated;
  }

  @Document(indexName = "a")
  static class Pet {
    String name = "Rex";
  }

  static class Dog extends Pet {
    @Field(type = FieldType.Date, format = DateFormat.basic_date) LocalDate born = LocalDate.of(2020, 1, 2);
  }

  sealed interface Toy {}

  @TypeAlias("ball")
  record Ball(int size) implements Toy {}

  @Document(indexName = "a")
  static class Owner {
    Pet favourite = new Dog();
    @Field(type = FieldType.Nested) List<Pet> pets = List.of(new Pet(), new Dog());
    Map<String, Pet> byName = Map.of("rex", new Dog());
    Toy toy = new Ball(2);
  }

  static class Node {
    @Field(type = FieldType.Keyword) String name = "n";
    @Field(type = FieldType.Nested, ignoreFields = "below") List<Node> below;
  }

  @Document(indexName = "a")
  static class Tree {
    @Field(type = FieldType.Object) Node top = new Node();

    Tree() {
      top.below = List.of(new Node());
    }
  }

  @Mapping(mappingPath = "/entities/mapping.json")
  @Document(indexName = "a", writeTypeHint = WriteTypeHint.FALSE)
  static class Filed {
    String id = "f";
    String title = "t";
  }

  @DynamicTemplates(mappingPath = "entities/mapping.json")
  @Document(indexName = "a")
  static class Templated {
    Map<String, String> names = Map.of("a", "b");
    String plain = "p";
  }

  /** Each descriptor has what its mapping allows, or this would not compile. */
  static List<Object> queries() {
    return List.of(
        StylesDerivedFields.DERIVED.key.eq(UUID.randomUUID()),
        StylesDerivedFields.DERIVED.marks.keyword.eq(Color.RED),
        StylesDerivedFields.DERIVED.code.eq("c"),
        StylesConvertedFields.CONVERTED.price.gt(new Money(1)),
        StylesParametersFields.PARAMETERS.nick.match("a"),
        StylesParametersFields.PARAMETERS.multi.n.gt(1),
        StylesParametersFields.PARAMETERS.filed.eq("a"),
        StylesFiledFields.FILED.title.eq("t"),
        StylesFiledFields.FILED.everything.match("t"),
        StylesValuesFields.VALUES.lines.key("k").count.gt(1),
        StylesTemplatedFields.TEMPLATED.plain.keyword.eq("p"));
  }
}
