package app;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.google.auto.value.AutoValue;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Value;
import lombok.extern.jackson.Jacksonized;

/** Each of these gets a warning, and running it shows that the warning is true. */
final class Unreadable {
  @Document(index = "values")
  @Value
  static class Fixed {
    @Id String id;
    int size;
  }

  @Document(index = "values")
  @Data
  @Builder
  static class Built {
    @Id private String id;
    private int size;
  }

  @Data
  static class Base {
    private int size;
  }

  @Document(index = "values")
  @Getter
  @EqualsAndHashCode(callSuper = true)
  @Builder
  @Jacksonized
  static class Derived extends Base {
    @Id private String id;
  }

  @Document(index = "values")
  @AutoValue
  @JsonDeserialize(builder = AutoValue_Unreadable_Prefixed.Builder.class)
  abstract static class Prefixed {
    @Id
    public abstract String getId();

    @AutoValue.Builder
    interface Maker {
      Maker setId(String id);

      Prefixed build();
    }
  }

  @Document(index = "values")
  @EqualsAndHashCode
  static class Renamed {
    @Id public String id = "a";
    private int amount;

    public int getSize() {
      return amount;
    }
  }

  @Document(index = "values")
  record Guarded(
      @Id String id, @JsonProperty(access = JsonProperty.Access.READ_ONLY) Integer size) {}

  static void run(Matrix matrix) {
    var fixed = UnreadableFixedFields.FIXED;
    matrix.check("lost-value", fixed, new Fixed("a", 1), fixed.size.eq(1));

    var built = UnreadableBuiltFields.BUILT;
    matrix.check("lost-data-builder", built, new Built("a", 1), built.size.eq(1));

    Derived sized = Derived.builder().id("a").build();
    sized.setSize(1);
    var derived = UnreadableDerivedFields.DERIVED;
    matrix.check("lost-inherited", derived, sized, derived.size.eq(1));

    var prefixed = UnreadablePrefixedFields.PREFIXED;
    matrix.check(
        "lost-prefix",
        prefixed,
        new AutoValue_Unreadable_Prefixed.Builder().setId("a").build(),
        prefixed.id.eq("a"));

    Renamed one = new Renamed();
    one.amount = 1;
    var renamed = UnreadableRenamedFields.RENAMED;
    matrix.check("lost-renamed", renamed, one, renamed.size.eq(1));

    var guarded = UnreadableGuardedFields.GUARDED;
    matrix.check("lost-read-only", guarded, new Guarded("a", 1), guarded.size.eq(1));
  }
}
