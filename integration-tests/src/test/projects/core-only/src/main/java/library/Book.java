package library;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;

@Document(index = "books", settings = "library/book-settings.json")
record Book(@Id String isbn, @Text String title, int pages) {}
