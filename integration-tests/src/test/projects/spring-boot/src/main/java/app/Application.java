package app;

import static app.BookFields.BOOK;

import dev.searchwright.search.Index;
import dev.searchwright.spring.SearchClientCustomizer;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
  @Bean
  Index<Book> books(@Value("${books.index}") String name) {
    return BOOK.index(name);
  }

  @Bean
  SearchClientCustomizer fewerRetries() {
    return builder -> builder.retries(2, Duration.ofMillis(50));
  }
}
