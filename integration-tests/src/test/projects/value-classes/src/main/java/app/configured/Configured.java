package app.configured;

import static app.Matrix.DAY;

import app.Matrix;
import app.Status;
import app.StatusCodec;
import dev.searchwright.annotation.Codec;
import dev.searchwright.annotation.DateTime;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import java.time.LocalDate;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.Value;

/**
 * This package's lombok.config changes the accessors' names, and names constructors' parameters.
 */
public final class Configured {
  @Document(index = "values")
  @Value
  static class Fixed {
    @Id String mId;
    boolean mIsOpen;

    @Codec(StatusCodec.class)
    Status mStatus;

    @DateTime(format = "dd/MM/yyyy")
    LocalDate mDay;
  }

  @Document(index = "values")
  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  static class Mutable {
    @Id private String mId;
    private boolean mIsOpen;

    @Codec(StatusCodec.class)
    private Status mStatus;

    @DateTime(format = "dd/MM/yyyy")
    private LocalDate mDay;
  }

  public static void run(Matrix matrix) {
    var fixed = ConfiguredFixedFields.FIXED;
    matrix.check(
        "lombok-config-value",
        fixed,
        new Fixed("a", true, Status.OPEN, DAY),
        fixed.status.eq(Status.OPEN).and(fixed.day.eq(DAY)).and(fixed.isOpen.eq(true)));

    var mutable = ConfiguredMutableFields.MUTABLE;
    matrix.check(
        "lombok-config-data",
        mutable,
        new Mutable("a", true, Status.OPEN, DAY),
        mutable.status.eq(Status.OPEN).and(mutable.day.eq(DAY)).and(mutable.isOpen.eq(true)));
  }
}
