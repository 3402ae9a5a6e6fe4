package dev.searchwright.search;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.searchwright.internal.base.Checks;
import dev.searchwright.internal.binding.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The Jackson mapper that writes and reads documents. At a document's first use its descriptors are
 * compared with the mapper's properties, and a difference is an {@link IllegalStateException}.
 */
public final class DocumentMapper extends Bindings {
  private static final DocumentMapper STANDARD = new DocumentMapper(null);

  private DocumentMapper(@Nullable ObjectMapper mapper) {
    super(mapper);
  }

  /** Jackson's defaults. */
  public static DocumentMapper defaults() {
    return STANDARD;
  }

  /**
   * Uses a copy of your mapper, which is never changed. Dates, addresses, geo values and types with
   * a {@code @Codec} are still written as their fields declare. Make one and keep it.
   */
  public static DocumentMapper of(ObjectMapper mapper) {
    return new DocumentMapper(Checks.present(mapper, "The mapper").copy());
  }
}
