package dev.searchwright.it.vector;

import dev.searchwright.annotation.DenseVector;
import dev.searchwright.annotation.Document;
import dev.searchwright.annotation.Id;
import dev.searchwright.annotation.Similarity;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("ArrayRecordComponent") // No test compares two.
@Document(index = "passages")
record Passage(
    @Id String id,
    String topic,
    @Nullable BigDecimal price,
    @DenseVector(dimensions = 2, similarity = Similarity.L2_NORM, quantized = false)
        float[] embedding) {
  /** Passages 1, 2 and so on, at (1, 1), (2, 2) and so on, whose topic is odd or even. */
  static List<Passage> many(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> new Passage("" + i, i % 2 == 0 ? "even" : "odd", null, new float[] {i, i}))
        .toList();
  }
}
