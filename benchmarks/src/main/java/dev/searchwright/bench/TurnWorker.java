package dev.searchwright.bench;

/** A process that does the work of {@link CallBenchmark} in short turns. */
public final class TurnWorker implements Contender.Sink {
  private final byte[] hits = Replies.hits();
  private final byte[] buckets = Replies.buckets();
  private final Contender contender;

  /** Results are kept and added up, so that the compiler cannot leave any work out. */
  private final Object[] kept = new Object[2];

  private double sum;

  /** One call of a library, and how many are made between two looks at the clock. */
  enum Job {
    WRITE(1024),
    HITS(10),
    BUCKETS(4);

    private final int calls;

    Job(int calls) {
      this.calls = calls;
    }
  }

  private TurnWorker(Contender contender) {
    this.contender = contender;
  }

  /**
   * Takes the library's name and its {@link Tuning}. Each line of input has a job and the
   * milliseconds to repeat it for, and is answered with the microseconds for one call.
   */
  public static void main(String[] args) throws Exception {
    TurnWorker worker = new TurnWorker(Tuning.valueOf(args[1]).contender(args[0]));
    Worker.serve(order -> worker.time(Job.valueOf(order[0]), Long.parseLong(order[1])));
    System.err.println(worker.sum + " " + worker.kept[0] + " " + worker.kept[1]);
  }

  private double time(Job job, long millis) {
    long start = System.nanoTime();
    long calls = 0;
    do {
      for (int n = 0; n < job.calls; n++) {
        call(job, n);
      }
      calls += job.calls;
    } while (System.nanoTime() - start < millis * 1_000_000);
    return (System.nanoTime() - start) / 1e3 / calls;
  }

  private void call(Job job, int n) {
    switch (job) {
      case WRITE -> kept[0] = contender.write(Input.inTurn(n));
      case HITS -> contender.readHits(hits, this);
      case BUCKETS -> contender.readBuckets(buckets, this);
    }
  }

  @Override
  public void hit(String id, double score, Item item) {
    sum += id.length() + score;
    kept[1] = item;
  }

  @Override
  public void bucket(String brand, String tag, long count, double average) {
    sum += brand.length() + tag.length() + count + average;
  }
}
