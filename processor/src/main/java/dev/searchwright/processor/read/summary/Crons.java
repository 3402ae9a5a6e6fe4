package dev.searchwright.processor.read.summary;

import com.cronutils.model.Cron;
import com.cronutils.model.CronType;
import com.cronutils.model.definition.CronDefinitionBuilder;
import com.cronutils.model.time.ExecutionTime;
import com.cronutils.parser.CronParser;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Quartz cron expressions, which Elasticsearch takes, and their Unix form for OpenSearch. */
final class Crons {
  private static final List<String> DAYS = List.of("SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT");
  private static final Pattern DAY_NUMBER = Pattern.compile("(?<![/\\d])[1-7]");

  private Crons() {}

  static Optional<String> complaint(String cron) {
    return complaint(cron, CronType.QUARTZ).or(() -> beyondQuartz(cron));
  }

  /** What the library takes, but Elasticsearch refuses or never runs. */
  private static Optional<String> beyondQuartz(String cron) {
    String[] fields = cron.strip().toUpperCase(Locale.ROOT).split("\\s+", -1);
    if (Stream.of(fields[3], fields[5])
            .anyMatch(days -> days.contains(",") && days.matches(".*[L#].*"))
        || fields[5].matches(".*#([6-9]|\\d\\d+)")) {
      return Optional.of("L and # cannot be in a list, and # counts to 5");
    }
    ZonedDateTime longAgo = Instant.EPOCH.atZone(ZoneOffset.UTC);
    return ExecutionTime.forCron(parse(cron, CronType.QUARTZ)).nextExecution(longAgo).isPresent()
        ? Optional.empty()
        : Optional.of("no such day exists");
  }

  private static Cron parse(String cron, CronType type) {
    return new CronParser(CronDefinitionBuilder.instanceDefinitionFor(type)).parse(cron).validate();
  }

  private static Optional<String> complaint(String cron, CronType type) {
    try {
      parse(cron, type);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The same schedule in five fields; empty if it needs seconds, years, or L, W or #. */
  static String unix(String cron) {
    String[] fields = cron.strip().toUpperCase(Locale.ROOT).split("\\s+", -1);
    if (fields.length < 6
        || !fields[0].matches("0+")
        || (fields.length > 6 && !fields[6].equals("*"))
        || fields[3].matches(".*[LW].*")
        || fields[5].matches(".*[L#/].*")) {
      return "";
    }
    // Quartz counts days from 1 on Sunday, and Unix from 0.
    String days =
        DAY_NUMBER
            .matcher(fields[5])
            .replaceAll(day -> Integer.toString(Integer.parseInt(day.group()) - 1));
    for (String day : DAYS) {
      days = days.replace(day, Integer.toString(DAYS.indexOf(day)));
    }
    String unix =
        String.join(" ", fields[1], fields[2], fields[3], fields[4], days).replace('?', '*');
    return complaint(unix, CronType.UNIX).isEmpty() ? unix : "";
  }
}
