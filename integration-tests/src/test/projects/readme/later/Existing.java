package shop;

import static shop.ItemFields.ITEM;

import dev.searchwright.client.SearchClient;
import java.net.URI;

public final class Existing {
  public static void main(String[] args) {
    try (SearchClient client = SearchClient.connect(URI.create("http://localhost:9200"))) {
      System.out.println("Differences: " + client.verify(ITEM));
      System.out.println(client.search(ITEM.search().where(ITEM.price.gt(1000.0))).documents());
    }
  }
}
