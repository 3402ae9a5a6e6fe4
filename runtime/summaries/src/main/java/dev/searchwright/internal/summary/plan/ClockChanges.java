package dev.searchwright.internal.summary.plan;

import dev.searchwright.internal.base.Lists;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;

/** By how much a zone's clocks move. */
public final class ClockChanges {
  private ClockChanges() {}

  /** The changes that its present rules make each year. */
  public static List<Duration> yearly(ZoneId zone) {
    return Lists.map(
        zone.getRules().getTransitionRules(),
        rule ->
            Duration.ofSeconds(
                rule.getOffsetAfter().getTotalSeconds()
                    - rule.getOffsetBefore().getTotalSeconds()));
  }

  /** The changes in a period, under the rules of that time. */
  public static List<Duration> between(ZoneId zone, Instant from, Instant until) {
    ZoneRules rules = zone.getRules();
    List<Duration> shifts = new ArrayList<>();
    for (ZoneOffsetTransition change = rules.nextTransition(from);
        change != null && change.getInstant().isBefore(until);
        change = rules.nextTransition(change.getInstant())) {
      shifts.add(change.getDuration());
    }
    return shifts;
  }
}
