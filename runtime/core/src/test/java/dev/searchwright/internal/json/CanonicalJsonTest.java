package dev.searchwright.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Checkpoints and cursors store hashes of this form. A change here needs new format numbers. */
class CanonicalJsonTest {
  private static String canonical(String json) {
    return CanonicalJson.of(Fragment.raw(json.replace('\'', '"'))).replace('"', '\'');
  }

  @Test
  void membersAndSetsAreSorted() {
    assertThat(
            canonical(
                "{'bool':{'should':[{'terms':{'a':[2,10]}},{'ids':{'values':['y','x']}}],'boost':1.50}}"))
        .isEqualTo(
            "{'bool':{'boost':1.50,'should':[{'ids':{'values':['x','y']}},{'terms':{'a':[10,2]}}]}}");
  }

  @Test
  void keysAndCoordinatesKeepTheirOrder() {
    String order = "[{'b':'asc'},{'a':{'coordinates':[[2,1],[1,0]]}}]";

    assertThat(canonical(order)).isEqualTo(order);
  }

  @Test
  void numbersHaveTheSameDigitsOnEveryJdk() {
    assertThat(JsonOut.digits(Float.valueOf("1e11"))).isEqualTo("1.0E11");
    assertThat(CanonicalJson.of(Fragment.of(Double.parseDouble("2e23")))).isEqualTo("2.0E23");
  }
}
