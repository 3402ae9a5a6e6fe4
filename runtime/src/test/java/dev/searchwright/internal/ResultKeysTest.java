package dev.searchwright.internal;

import static dev.searchwright.fixtures.documents.BookFields.BOOK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.searchwright.aggregation.Aggregations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long lists of siblings, which share their array and index with the lists that they grew from. */
class ResultKeysTest {
  private static ResultKey<?> above(int price) {
    return Aggregations.filter(BOOK.price.gt(price));
  }

  private static ResultKeys many(int count) {
    ResultKeys keys = ResultKeys.NONE;
    for (int i = 0; i < count; i++) {
      keys = keys.plus(above(i));
    }
    return keys;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 9, 500})
  void derivedNamesAreNumberedPastThoseGiven(int count) {
    ResultKeys keys = many(count).plus(BOOK.price.avg().named("filter_2")).plus(above(1));

    assertThat(keys.list()).hasSize(count + 1);
    assertThat(keys.nameOf(above(0))).isEqualTo("filter");
    assertThat(keys.nameOf(above(count - 1))).isEqualTo("filter_" + (count + 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 9, 16, 500})
  void listsThatGrowFromOneDoNotSeeEachOther(int count) {
    ResultKeys base = many(count);
    ResultKey<?> avg = BOOK.price.avg().named("x");
    ResultKey<?> sum = BOOK.price.sum().named("x");

    ResultKeys left = base.plus(avg);
    ResultKeys right = base.plus(sum);

    assertThat(base.contains(avg)).isFalse();
    assertThat(left.list()).hasSize(count + 1).endsWith(avg);
    assertThat(right.list()).hasSize(count + 1).endsWith(sum);
    assertThat(right.contains(avg)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> left.plus(sum))
        .withMessageContaining("used twice");
  }
}
