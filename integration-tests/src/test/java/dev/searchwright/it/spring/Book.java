package dev.searchwright.it.spring;

import java.time.LocalDate;
import org.springframework.data.annotation.Id;
import org.springframework.data.elasticsearch.annotations.DateFormat;
import org.springframework.data.elasticsearch.annotations.Document;
import org.springframework.data.elasticsearch.annotations.Field;
import org.springframework.data.elasticsearch.annotations.FieldType;

/** The manual's entity. */
@Document(indexName = "books")
public class Book {
  @Id private String isbn;

  @Field(type = FieldType.Text)
  private String title;

  @Field(name = "published_on", type = FieldType.Date, format = DateFormat.basic_date)
  private LocalDate published;

  private String author;

  Book() {}

  Book(String isbn, String title, LocalDate published, String author) {
    this.isbn = isbn;
    this.title = title;
    this.published = published;
    this.author = author;
  }

  @Override
  public String toString() {
    return isbn + " " + title + " " + published + " " + author;
  }
}
