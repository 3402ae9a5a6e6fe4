package dev.searchwright.internal.summary.rollup;

import dev.searchwright.internal.json.Options;
import dev.searchwright.internal.summary.plan.ClockChanges;
import dev.searchwright.internal.summary.plan.Column;
import dev.searchwright.internal.summary.plan.Interval;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says why a histogram's buckets are not made of whole stored intervals, if they are not. */
final class CoarserIntervals {
  private static final Pattern MILLIS = Pattern.compile("-?(\\d+)");

  private CoarserIntervals() {}

  static Optional<String> ofNumbers(Column group, Options histogram) {
    return Stream.of("interval", "offset")
        .filter(
            option ->
                Double.parseDouble(Objects.requireNonNullElse(histogram.text(option), "0"))
                        % group.width()
                    != 0)
        .map(
            option ->
                "the "
                    + option
                    + " "
                    + histogram.text(option)
                    + ". Use a multiple of the stored interval "
                    + group.option("interval"))
        .findFirst();
  }

  static Optional<String> ofDates(Column group, Options histogram) {
    Interval stored = group.interval();
    Interval asked = Interval.in(histogram);
    String zone = Objects.requireNonNullElse(histogram.text("time_zone"), "UTC");
    if (!asked.isMadeOf(stored)) {
      return Optional.of(
          "the interval "
              + asked
              + ". Use one that is made of whole stored intervals of "
              + stored);
    }
    if (!ZoneId.of(zone).getRules().equals(group.zone().getRules())) {
      return Optional.of("the time zone " + zone + ". Its intervals are in " + group.zone());
    }
    if (!histogram.isZero("offset")
        && !isWholeOffset(group, String.valueOf(histogram.text("offset")))) {
      return Optional.of(
          "that offset. It must be a multiple of the stored interval " + stored + ", in UTC");
    }
    return histogram.has("missing")
        ? Optional.of("missing() on its time. Documents without a time are not rolled up")
        : acrossClockChanges(group, histogram, ClockChanges.yearly(group.zone()));
  }

  private static boolean isWholeOffset(Column group, String offset) {
    Matcher millis = MILLIS.matcher(offset);
    return millis.matches()
        && group.option("time_zone").equals("UTC")
        && Interval.of(millis.group(1) + "ms").isMadeOf(group.interval());
  }

  static Optional<String> acrossClockChanges(
      Column group, Options histogram, List<Duration> shifts) {
    Interval asked = Interval.in(histogram);
    return shifts.stream().allMatch(shift -> asked.survives(shift, group.interval()))
        ? Optional.empty()
        : Optional.of(
            "the interval "
                + asked
                + ", as the clock changes of "
                + group.zone()
                + " cut across its intervals of "
                + group.interval());
  }
}
