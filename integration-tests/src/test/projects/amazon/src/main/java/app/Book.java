package app;

import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;

@Document(index = "books")
public record Book(@Id String isbn, int pages) {}
