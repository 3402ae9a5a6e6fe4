package dev.searchwright.sample;

import dev.searchwright.annotation.Completion;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Nested;
import dev.searchwright.annotation.Text;
import java.time.Instant;
import java.util.List;

@Document(index = "products")
public record Product(
    @Id String sku,
    @Text(keyword = true) String name,
    @Completion String typeAhead,
    Brand brand,
    Category category,
    double price,
    Instant added,
    @Nested List<Review> reviews) {

  public enum Brand {
    ACME,
    GLOBEX,
    INITECH
  }

  public enum Category {
    LAPTOP,
    PHONE,
    CAMERA,
    SPEAKER
  }

  public record Review(int stars, boolean verified) {}
}
