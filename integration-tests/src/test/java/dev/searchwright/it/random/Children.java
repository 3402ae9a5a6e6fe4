package dev.searchwright.it.random;

import dev.searchwright.aggregation.Aggregation;
import java.util.List;

/** The aggregations under one parent. */
record Children<S>(Scope<S> scope, Setting setting, List<Probe<S>> probes) {
  List<Aggregation<S, ?>> aggregations() {
    return probes.stream().flatMap(probe -> probe.aggregations().stream()).toList();
  }

  List<Probe.Gauge<S>> gauges() {
    return probes.stream().flatMap(probe -> probe.gauges().stream()).toList();
  }

  void verify(Probe.Results<S> results, List<Element> elements) {
    probes.forEach(probe -> probe.check().accept(results, elements));
  }
}
