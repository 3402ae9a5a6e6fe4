package dev.searchwright.internal.summary.plan;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The moments, in UTC, that a Quartz expression names. The processor has checked its form. */
public final class Schedule {
  private static final int LAST_YEAR = 2199;
  private static final List<String> MONTHS =
      List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");
  private static final List<String> DAYS = List.of("SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT");

  private final BitSet seconds;
  private final BitSet minutes;
  private final BitSet hours;
  private final Predicate<LocalDate> days;

  public Schedule(String quartz) {
    String[] fields = quartz.strip().toUpperCase(Locale.ROOT).split("\\s+", -1);
    this.seconds = values(fields[0], 0, 59);
    this.minutes = values(fields[1], 0, 59);
    this.hours = values(fields[2], 0, 23);
    BitSet months = values(numbered(fields[4], MONTHS), 1, 12);
    BitSet years = values(fields.length > 6 ? fields[6] : "*", 1970, LAST_YEAR);
    Predicate<LocalDate> inSeason =
        day -> years.get(day.getYear()) && months.get(day.getMonthValue());
    this.days =
        inSeason
            .and(anyOf(fields[3], Schedule::dayOfMonth))
            .and(anyOf(numbered(fields[5], DAYS), Schedule::dayOfWeek));
  }

  /** The first moment after this one; empty if there are no more. */
  public Optional<Instant> next(Instant after) {
    LocalDateTime start = LocalDateTime.ofInstant(after, ZoneOffset.UTC).plusSeconds(1);
    int first = start.toLocalTime().toSecondOfDay();
    for (LocalDate day = start.toLocalDate(); day.getYear() <= LAST_YEAR; day = day.plusDays(1)) {
      if (days.test(day)) {
        for (int second = first; second < 86_400; second++) {
          if (hours.get(second / 3600)
              && minutes.get(second / 60 % 60)
              && seconds.get(second % 60)) {
            return Optional.of(day.atStartOfDay().plusSeconds(second).toInstant(ZoneOffset.UTC));
          }
        }
      }
      first = 0;
    }
    return Optional.empty();
  }

  private static Predicate<LocalDate> anyOf(
      String list, Function<String, Predicate<LocalDate>> part) {
    return Stream.of(list.split(",", -1)).map(part).reduce(day -> false, Predicate::or);
  }

  private static Predicate<LocalDate> dayOfMonth(String part) {
    if (!part.startsWith("L") && !part.endsWith("W")) {
      BitSet numbers = values(part, 1, 31);
      return day -> numbers.get(day.getDayOfMonth());
    }
    String digits = part.replaceAll("\\D", "");
    int number = digits.isEmpty() ? 0 : Integer.parseInt(digits);
    return day -> {
      int named = part.startsWith("L") ? day.lengthOfMonth() - number : number;
      return named >= 1
          && named <= day.lengthOfMonth()
          && day.equals(
              part.endsWith("W")
                  ? nearestWeekday(day.withDayOfMonth(named))
                  : day.withDayOfMonth(named));
    };
  }

  /** It never leaves the month. */
  private static LocalDate nearestWeekday(LocalDate day) {
    return switch (day.getDayOfWeek()) {
      case SATURDAY -> day.getDayOfMonth() == 1 ? day.plusDays(2) : day.minusDays(1);
      case SUNDAY ->
          day.getDayOfMonth() == day.lengthOfMonth() ? day.minusDays(2) : day.plusDays(1);
      default -> day;
    };
  }

  private static Predicate<LocalDate> dayOfWeek(String part) {
    // Alone, L is the week's last day.
    String[] dayAndWeek = (part.equals("L") ? "7" : part).split("[L#]", -1);
    BitSet numbers = values(dayAndWeek[0], 1, 7);
    Predicate<LocalDate> named = day -> numbers.get(day.getDayOfWeek().getValue() % 7 + 1);
    if (dayAndWeek.length == 1) {
      return named;
    }
    return named.and(
        dayAndWeek[1].isEmpty()
            ? day -> day.getDayOfMonth() + 7 > day.lengthOfMonth()
            : day -> (day.getDayOfMonth() + 6) / 7 == Integer.parseInt(dayAndWeek[1]));
  }

  private static String numbered(String field, List<String> names) {
    String numbers = field;
    for (int i = 0; i < names.size(); i++) {
      numbers = numbers.replace(names.get(i), Integer.toString(i + 1));
    }
    return numbers;
  }

  /** A list of values and ranges, each with a step or without. A range may wrap, as 22-2 does. */
  private static BitSet values(String list, int least, int most) {
    BitSet values = new BitSet();
    int size = most - least + 1;
    for (String part : list.split(",", -1)) {
      String[] rangeAndStep = part.split("/", -1);
      String[] ends = rangeAndStep[0].split("-", -1);
      boolean isAll = Set.of("*", "?", "").contains(ends[0]);
      boolean hasStep = rangeAndStep.length > 1;
      int first = isAll ? least : Integer.parseInt(ends[0]);
      int last = ends.length > 1 ? Integer.parseInt(ends[1]) : isAll || hasStep ? most : first;
      int step = hasStep ? Math.max(1, Integer.parseInt(rangeAndStep[1])) : 1;
      for (int value = first; value <= (last < first ? last + size : last); value += step) {
        values.set(least + (value - least) % size);
      }
    }
    return values;
  }
}
