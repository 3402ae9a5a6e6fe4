package dev.searchwright.it.join;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Text;

@Document(index = "market", settings = "join/market.json")
@Join(children = {Offer.class, Clerk.class})
record Shop(
    @Id @JsonProperty("number") long id,
    @Text String name,
    String tag,
    @Completion String sign,
    Address address) {
  record Address(String town) {}
}
