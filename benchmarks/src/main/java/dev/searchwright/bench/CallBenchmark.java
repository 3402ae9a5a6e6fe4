package dev.searchwright.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The cost of one call in a warm JVM. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 7, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the fields.
public class CallBenchmark {
  @Param({Contender.SEARCHWRIGHT, Contender.ELASTICSEARCH, Contender.OPENSEARCH, Contender.BY_HAND})
  public String library;

  private final byte[] hits = Replies.hits();
  private final byte[] buckets = Replies.buckets();
  private Contender contender;
  private int calls;

  @Setup
  public void chooseContender() {
    contender = Contender.named(library);
  }

  @Benchmark
  public byte[] writeRequest() {
    return contender.write(Input.inTurn(calls++));
  }

  @Benchmark
  public void readHits(Blackhole hole) {
    contender.readHits(hits, new Swallow(hole));
  }

  @Benchmark
  public void readBuckets(Blackhole hole) {
    contender.readBuckets(buckets, new Swallow(hole));
  }

  private record Swallow(Blackhole hole) implements Contender.Sink {
    @Override
    public void hit(String id, double score, Item item) {
      hole.consume(id);
      hole.consume(score);
      hole.consume(item);
    }

    @Override
    public void bucket(String brand, String tag, long count, double average) {
      hole.consume(brand);
      hole.consume(tag);
      hole.consume(count);
      hole.consume(average);
    }
  }
}
