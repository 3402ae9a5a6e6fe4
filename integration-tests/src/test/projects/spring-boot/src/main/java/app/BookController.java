package app;

import static app.BookFields.BOOK;

import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class BookController {
  private final SearchClient client;
  private final Index<Book> books;

  BookController(SearchClient client, Index<Book> books) {
    this.client = client;
    this.books = books;
  }

  @GetMapping("/books")
  List<Book> find(@RequestParam String title) {
    return client.search(books.search().where(BOOK.title.match(title))).documents();
  }
}
