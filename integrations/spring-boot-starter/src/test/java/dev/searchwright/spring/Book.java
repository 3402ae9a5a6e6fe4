package dev.searchwright.spring;

import dev.searchwright.annotation.Document;

@Document(index = "books")
record Book(String title) {
  @Document(index = "reviews")
  record Review(int stars) {}

  @Document(index = "notes", name = "Memo")
  record Note(String text) {}
}
