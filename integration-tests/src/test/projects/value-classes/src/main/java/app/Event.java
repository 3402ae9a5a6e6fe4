package app;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import java.time.LocalDate;

@Document(index = "events")
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
public sealed interface Event {
  @Id
  String id();

  @DateTime(format = "dd/MM/yyyy")
  LocalDate day();

  record Opened(String id, LocalDate day, String by) implements Event {}

  record Closed(String id, LocalDate day, @Text String reason) implements Event {}
}
