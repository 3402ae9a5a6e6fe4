package dev.searchwright.internal.codec;

import dev.searchwright.internal.json.Fragment;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the engines' named formats. It is written by a pattern, but takes more than that: any
 * length of fraction, any spelling of a zone and, unless it is strict, numbers without their
 * leading zeros.
 */
final class NamedDateFormat implements DateFormat {
  /** A run of one letter of a pattern, or a fraction. */
  private static final Pattern PART = Pattern.compile("\\.S+|([uMdDHmsX])\\1*");

  private static final String OPTIONAL_TIME = "uuuu[-MM[-dd]][T[HH[:mm[:ss.S]][X]]]";
  private static final String ZONE = "(?<X>[+-][\\d:]+Z?|[A-Z][\\w/+:-]*)";

  private final String name;
  private final String pattern;
  private final DateFormat exact;

  /** Made when a date is not as this library writes it. A race only makes it twice. */
  private volatile @Nullable Pattern grammar;

  NamedDateFormat(String name, String pattern, DateFormat exact) {
    this.name = name;
    this.pattern = pattern;
    this.exact = exact;
  }

  @Override
  public Fragment write(OffsetDateTime time) {
    return exact.write(time);
  }

  @Override
  public @Nullable OffsetDateTime parse(String text) {
    OffsetDateTime time = exact.parse(text);
    if (time != null || isEpoch(text)) {
      return time;
    }
    Pattern known = grammar;
    if (known == null) {
      known = grammar();
      grammar = known;
    }
    Matcher parts = known.matcher(text);
    try {
      return parts.matches() ? time(parts) : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** A number too long for a year, which is the usual text that the default's first half misses. */
  private boolean isEpoch(String text) {
    return text.length() > 10
        && pattern.equals(ISO)
        && text.indexOf('-', 1) < 0
        && text.indexOf('T') < 0;
  }

  private Pattern grammar() {
    boolean padded =
        name.startsWith("strict_") || name.contains("basic_") || name.equals("iso8601");
    String outline = pattern.equals(ISO) ? OPTIONAL_TIME : pattern.replace("'", "");
    if (name.equals("date") || name.endsWith("year_month_day")) {
      outline = "uuuu[-MM[-dd]]";
    } else if (name.contains("date_time") && !name.contains("basic_")) {
      outline = outline.replaceFirst(":mm(:ss(?:\\.SSS)?)XXX", "[:mm[$1]][X]");
    }
    String regex =
        PART.matcher(outline.replace("[", "(?:").replace("]", ")?"))
            .replaceAll(part -> Matcher.quoteReplacement(regex(part.group(), padded)));
    return Pattern.compile(regex);
  }

  private static String regex(String part, boolean padded) {
    char letter = part.charAt(0);
    return switch (letter) {
      case '.' -> "(?:[.,](?<S>\\d{1,9}))?";
      case 'X' -> ZONE;
      case 'u' -> padded ? "(?<u>-?\\d{4}|[+-]\\d{5,9}(?=-))" : "(?<u>[+-]?\\d{1,9})";
      default -> "(?<" + letter + ">\\d{" + (padded ? "" : "1,") + part.length() + "})";
    };
  }

  private static OffsetDateTime time(Matcher parts) {
    int year = number(parts, "u", 1970);
    LocalDate date =
        part(parts, "D") != null
            ? LocalDate.ofYearDay(year, number(parts, "D", 1))
            : LocalDate.of(year, number(parts, "M", 1), number(parts, "d", 1));
    String fraction = part(parts, "S");
    int nano =
        fraction == null ? 0 : Integer.parseInt(fraction + "0".repeat(9 - fraction.length()));
    LocalTime time =
        LocalTime.of(number(parts, "H", 0), number(parts, "m", 0), number(parts, "s", 0), nano);
    String zone = part(parts, "X");
    return ZonedDateTime.of(
            date,
            time,
            zone == null ? ZoneOffset.UTC : ZoneId.of(zone.replaceFirst("(?<=\\d)Z$", "")))
        .toOffsetDateTime();
  }

  private static int number(Matcher parts, String letter, int otherwise) {
    String digits = part(parts, letter);
    return digits == null ? otherwise : Integer.parseInt(digits);
  }

  private static @Nullable String part(Matcher parts, String letter) {
    return parts.pattern().pattern().contains("<" + letter + ">") ? parts.group(letter) : null;
  }
}
