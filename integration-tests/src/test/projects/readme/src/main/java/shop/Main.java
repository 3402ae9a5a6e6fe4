package shop;

import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import java.net.URI;
import java.util.List;
import shop.Product.Brand;

public final class Main {
  public static void main(String[] args) {
    try (SearchClient client = SearchClient.connect(URI.create("http://localhost:9200"))) {
      if (!client.indexExists(PRODUCT)) {
        client.createIndex(PRODUCT);
      }
      client.bulk(PRODUCT, List.of(
          new Product("a", "Light laptop", Brand.ACME, 800),
          new Product("b", "Heavy laptop", Brand.ACME, 400),
          new Product("c", "Light laptop", Brand.GLOBEX, 1200)));
      client.refresh(PRODUCT);

      var avgPrice = PRODUCT.price.avg();
      var search = PRODUCT.search()
          .where(PRODUCT.name.match("light laptop"), PRODUCT.price.lt(900))
          .aggregate(avgPrice);
      var result = client.search(search);

      for (Product product : result.documents()) {
        System.out.println(product.name() + " by " + product.brand());
      }
      System.out.println("Average price: " + result.get(avgPrice).orElseThrow());
      System.out.println(search.toJson());
    }
  }
}
