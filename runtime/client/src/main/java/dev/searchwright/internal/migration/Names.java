package dev.searchwright.internal.migration;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The names that one attempt to replace an index uses. All follow from the two indexes' names, so
 * that another process can clear up after it.
 */
public record Names(String source, String target) {
  private static final Pattern STAMP = Pattern.compile("-\\d{8}t\\d{6}[a-z]{4}");
  private static final Pattern GENERATION = Pattern.compile("-\\d{6}$");

  /**
   * A target that no other attempt has had. A rollover's number stays at the end, where the engine
   * counts it.
   */
  static Names fresh(String source) {
    String stamp =
        "-"
            + DateTimeFormatter.ofPattern("uuuuMMdd't'HHmmss", Locale.ROOT)
                .format(Instant.now().atOffset(ZoneOffset.UTC))
            + letters(4);
    return new Names(source, STAMP.matcher(source).replaceAll("") + stamp);
  }

  static Names rolling(String source) {
    Matcher generation = GENERATION.matcher(source);
    return generation.find()
        ? new Names(
            source, fresh(source.substring(0, generation.start())).target + generation.group())
        : fresh(source);
  }

  /**
   * The alias whose write index is the target. It can have only one, so it admits one attempt at a
   * time.
   */
  static String lock(String source) {
    return source + "-migrating";
  }

  /** A new name for the alias that says which process runs the attempt. */
  String newOwner() {
    return target + "-by-" + letters(8);
  }

  boolean isOwner(String alias) {
    return alias.startsWith(target + "-by-");
  }

  /** The alias that says that the attempt has blocked writes to the source. */
  String blocked() {
    return target + "-blocks-writes";
  }

  /** Where the old data goes if the source has to give up its name. */
  public String backup() {
    return target + "-old";
  }

  private static String letters(int count) {
    return ThreadLocalRandom.current()
        .ints(count, 'a', 'z' + 1)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
