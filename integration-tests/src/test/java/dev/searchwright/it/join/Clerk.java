package dev.searchwright.it.join;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import org.jspecify.annotations.Nullable;

@Document(index = "market")
@Join(parent = Shop.class, parentId = "shopId")
record Clerk(@Id(inSource = false) @Nullable String id, long shopId, Address address) {
  record Address(String street) {}
}
