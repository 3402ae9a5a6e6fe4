package app;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Text;
import java.time.LocalDate;
import java.util.Optional;
import org.immutables.value.Value;

@Document(index = "parcels")
@Value.Immutable
@JsonSerialize(as = ImmutableParcel.class)
@JsonDeserialize(as = ImmutableParcel.class)
public interface Parcel {
  @Id
  String id();

  @Codec(StatusCodec.class)
  Status status();

  @DateTime(format = "dd/MM/yyyy")
  LocalDate day();

  boolean isOpen();

  @Text
  Optional<String> note();
}
