package shop;

import static shop.ProductFields.PRODUCT;

import dev.searchwright.client.SearchClient;
import java.net.URI;
import java.util.List;

/** The README's example. */
public final class Readme {
  public static void main(String[] args) {
    try (SearchClient client = SearchClient.connect(URI.create("http://localhost:9200"))) {
      var cheapLaptops = PRODUCT.search().where(PRODUCT.name.match("laptop"), PRODUCT.price.lt(900));
      List<Product> found = client.search(cheapLaptops).documents();
      System.out.println(found);
    }
  }
}
