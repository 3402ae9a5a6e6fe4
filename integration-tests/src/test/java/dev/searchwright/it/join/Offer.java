package dev.searchwright.it.join;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Join;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import java.math.BigDecimal;
import java.util.List;

@Document(index = "market")
@Join(parent = Shop.class, parentId = "shopId", parentIdInSource = false, children = Bid.class)
record Offer(
    @Id String id,
    long shopId,
    @Text String name,
    String tag,
    BigDecimal price,
    @Nested List<Part> parts) {
  record Part(String colour) {}
}
