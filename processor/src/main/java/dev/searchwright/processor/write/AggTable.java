package dev.searchwright.processor.write;

import static dev.searchwright.processor.write.AggTypes.ANY;
import static dev.searchwright.processor.write.AggTypes.END;
import static dev.searchwright.processor.write.AggTypes.FIGURE;
import static dev.searchwright.processor.write.AggTypes.INNER_SCOPE;
import static dev.searchwright.processor.write.AggTypes.SCOPE;
import static dev.searchwright.processor.write.AggTypes.VALUE;
import static dev.searchwright.processor.write.AggTypes.aggregation;
import static dev.searchwright.processor.write.AggTypes.collection;
import static dev.searchwright.processor.write.AggTypes.fixed;
import static dev.searchwright.processor.write.AggTypes.generic;
import static dev.searchwright.processor.write.AggTypes.hasValues;
import static dev.searchwright.processor.write.AggTypes.is;
import static dev.searchwright.processor.write.AggTypes.isNumber;
import static dev.searchwright.processor.write.AggTypes.optional;
import static dev.searchwright.processor.write.AggTypes.parameter;
import static dev.searchwright.processor.write.AggTypes.range;
import static dev.searchwright.processor.write.AggTypes.ranges;
import static dev.searchwright.processor.write.AggTypes.scoped;
import static dev.searchwright.processor.write.AggTypes.value;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.searchwright.processor.model.Kind;
import dev.searchwright.processor.write.AggFamily.Argument;
import dev.searchwright.processor.write.AggFamily.FieldType;
import dev.searchwright.processor.write.AggFamily.Operation;
import dev.searchwright.processor.write.AggFamily.SharedPicker;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;

/**
 * Every aggregation on one field: which fields take it, and what it returns. An operation with a
 * shared picker also needs a method in the runtime's {@code FieldOperation}.
 */
final class AggTable {
  private static final FieldType NUMBER = scoped("NumberAggregations", fixed(ANY));
  private static final FieldType DATE = scoped("DateAggregations", VALUE);
  private static final FieldType VALUE_RANGE = generic(value("Range"), VALUE);
  private static final Argument VALUE_RANGES =
      new Argument("ranges", generic(ClassName.get(Collection.class), VALUE_RANGE));
  private static final List<Argument> EACH_VALUE_RANGE =
      List.of(
          new Argument("first", VALUE_RANGE),
          new Argument(
              "more", (path, descriptors) -> ArrayTypeName.of(VALUE_RANGE.of(path, descriptors))));

  static final List<AggFamily> FAMILIES =
      List.of(
          values(),
          discreteValues(),
          samples(),
          extremes(),
          numbers(),
          new AggFamily(
              AggTypes::isNumber,
              new Operation(
                  "weightedAvg",
                  "The mean, by a weight.",
                  scoped("WeightedAvgAggregation"),
                  List.of(List.of(new Argument("weight", NUMBER))))),
          dates(),
          new AggFamily(
              path -> is(path, Kind.DATE),
              new Operation(
                  "dateRange",
                  "A bucket for each range of dates.",
                  ranges(VALUE_RANGE),
                  List.of(
                      List.of(VALUE_RANGES),
                      EACH_VALUE_RANGE,
                      List.of(VALUE_RANGES, new Argument("format", fixed(String.class)))))),
          addresses(),
          new AggFamily(
              path -> path.field().kind().isText() && path.scope() == null,
              new Operation(
                  "significantText",
                  "The words that stand out.",
                  scoped("SignificantTextAggregation"))),
          points(),
          nestedPaths());

  private AggTable() {}

  private static AggFamily values() {
    return new AggFamily(
        AggTypes::hasValues,
        new SharedPicker("ValueFields", scoped("ValueAggregations", VALUE))
            .asBase()
            .extending("DiscreteFields"),
        new Operation(
            "terms",
            "A bucket for each of the most frequent values.",
            scoped("TermsAggregation", VALUE)),
        new Operation(
            "cardinality",
            "The number of distinct values.",
            scoped("CardinalityAggregation", VALUE)),
        new Operation(
            "valueCount",
            "The number of values.",
            scoped("ValueMetricAggregation", VALUE, fixed(Long.class))),
        new Operation(
            "whereMissing",
            "One bucket of the documents without a value.",
            scoped("SingleBucketAggregation", SCOPE)));
  }

  private static AggFamily discreteValues() {
    return new AggFamily(
        path -> hasValues(path) && !is(path, Kind.BOOLEAN, Kind.FLOAT, Kind.DOUBLE, Kind.DECIMAL),
        new SharedPicker("DiscreteFields", scoped("DiscreteAggregations", VALUE))
            .asBase()
            .extending("SamplerFields"),
        new Operation(
            "rareTerms",
            "A bucket for each value that few documents have.",
            scoped("RareTermsAggregation", VALUE)),
        new Operation(
            "significantTerms",
            "A bucket for each value that stands out.",
            scoped("SignificantTermsAggregation", VALUE)));
  }

  private static AggFamily samples() {
    return new AggFamily(
        path -> is(path, Kind.KEYWORD, Kind.BYTE, Kind.SHORT, Kind.INT, Kind.LONG, Kind.NUMBER),
        new SharedPicker("SamplerFields", scoped("SamplerAggregations", VALUE)).asBase(),
        new Operation(
            "diversifiedSampler",
            "One bucket of the best documents, with few for each value.",
            scoped("SingleBucketAggregation", SCOPE),
            parameter(TypeName.INT, "shardSize"),
            parameter(TypeName.INT, "maxDocsPerValue")));
  }

  private static AggFamily extremes() {
    FieldType extreme = either(FIGURE, scoped("ValueMetricAggregation", VALUE, optional(VALUE)));
    return new AggFamily(
        path -> isNumber(path) || is(path, Kind.DATE),
        new SharedPicker("OrderedFields", either(NUMBER, DATE)).extending("NumberFields"),
        new Operation("min", "The smallest number or earliest date.", extreme),
        new Operation("max", "The largest number or latest date.", extreme));
  }

  private static FieldType either(FieldType number, FieldType date) {
    return (path, descriptors) -> (isNumber(path) ? number : date).of(path, descriptors);
  }

  private static AggFamily numbers() {
    FieldType percentiles = scoped("PercentilesAggregation");
    TypeName numbers = collection(WildcardTypeName.subtypeOf(Number.class));
    ParameterSpec more = parameter(ArrayTypeName.of(TypeName.DOUBLE), "more");
    return new AggFamily(
        AggTypes::isNumber,
        new SharedPicker("NumberFields", NUMBER),
        new Operation("avg", "The mean.", FIGURE),
        new Operation("sum", "The total.", scoped("MetricAggregation", fixed(Double.class))),
        new Operation("medianAbsoluteDeviation", "The median distance from the median.", FIGURE),
        new Operation("stats", "The count, extremes, mean and total.", scoped("StatsAggregation")),
        new Operation(
            "extendedStats", "The statistics and spread.", scoped("ExtendedStatsAggregation")),
        new Operation(
            "percentiles",
            "The values at some percents.",
            percentiles,
            parameter(TypeName.DOUBLE, "percent"),
            more),
        new Operation(
            "percentileRanks",
            "The percents at some values.",
            percentiles,
            parameter(TypeName.DOUBLE, "value"),
            more),
        new Operation(
            "histogram",
            "A bucket for each interval.",
            scoped("HistogramAggregation"),
            parameter(TypeName.DOUBLE, "interval")),
        new Operation(
            "variableWidthHistogram",
            "At most this many buckets, where values lie close together.",
            scoped(
                "PlainAggregation",
                generic(ClassName.get(List.class), fixed(aggregation("VariableWidthBucket")))),
            parameter(TypeName.INT, "buckets")),
        new Operation(
            "range",
            "A bucket for each range.",
            scoped("RangeAggregation", fixed(Number.class), fixed(range(END))),
            parameter(collection(range(END)), "ranges")),
        // Overloads come last, as the first of a name has the plain name for its picker.
        new Operation("percentiles", "The values at the engines' usual percents.", percentiles),
        new Operation(
            "percentiles",
            "The values at some percents.",
            percentiles,
            parameter(numbers, "percents")),
        new Operation(
            "percentileRanks",
            "The percents at some values.",
            percentiles,
            parameter(numbers, "values")));
  }

  private static AggFamily dates() {
    FieldType histogram = scoped("DateHistogramAggregation", VALUE);
    TypeName range = range(value("DateMath"));
    ParameterSpec ranges = parameter(collection(range), "ranges");
    ParameterSpec zone = parameter(ClassName.get(ZoneId.class), "zone");
    return new AggFamily(
        path -> is(path, Kind.DATE),
        new SharedPicker("DateFields", DATE),
        new Operation(
            "dateHistogram",
            "A bucket for each unit of the calendar.",
            histogram,
            parameter(value("CalendarInterval"), "interval")),
        new Operation(
            "dateHistogram",
            "A bucket for each fixed interval.",
            histogram,
            parameter(ClassName.get(Duration.class), "interval")),
        new Operation(
            "autoDateHistogram",
            "At most this many buckets of time.",
            scoped("AutoDateHistogramAggregation", VALUE),
            parameter(TypeName.INT, "buckets")),
        new Operation(
            "dateMathRange",
            "A bucket for each range that the engine works out.",
            ranges(fixed(range)),
            ranges),
        new Operation(
            "dateMathRange",
            "A bucket for each range that the engine works out in a time zone.",
            ranges(fixed(range)),
            ranges,
            zone),
        new Operation(
            "dateMathRange",
            "The same, with a format for the buckets' labels.",
            ranges(fixed(range)),
            ranges,
            zone,
            parameter(ClassName.get(String.class), "format")));
  }

  private static AggFamily addresses() {
    return new AggFamily(
        path -> is(path, Kind.IP),
        new Operation(
            "ipRange",
            "A bucket for each range of addresses.",
            ranges(VALUE_RANGE),
            List.of(List.of(VALUE_RANGES), EACH_VALUE_RANGE)),
        new Operation(
            "ipSubnets",
            "A bucket for each subnet.",
            ranges(fixed(String.class)),
            parameter(collection(ClassName.get(String.class)), "subnets")),
        new Operation(
            "ipPrefix",
            "A bucket for each IPv4 subnet; only on Elasticsearch.",
            scoped("IpPrefixAggregation", VALUE),
            parameter(TypeName.INT, "length")),
        new Operation(
            "ipv6Prefix",
            "A bucket for each IPv6 subnet; only on Elasticsearch.",
            scoped("IpPrefixAggregation", VALUE),
            parameter(TypeName.INT, "length")));
  }

  private static AggFamily points() {
    FieldType grid = scoped("GeoGridAggregation");
    TypeName ring = range(value("Distance"));
    return new AggFamily(
        path -> is(path, Kind.GEO_POINT),
        new SharedPicker("PointFields", scoped("GeoAggregations")),
        new Operation(
            "geoBounds", "The smallest box around the points.", scoped("GeoBoundsAggregation")),
        new Operation(
            "geoCentroid", "The mean of the points.", scoped("PlainAggregation", optional(VALUE))),
        new Operation(
            "geoDistance",
            "A bucket for each ring around a point.",
            ranges(fixed(ring)),
            parameter(value("GeoPoint"), "origin"),
            parameter(collection(ring), "rings")),
        new Operation(
            "geohashGrid",
            "A bucket for each geohash cell.",
            grid,
            parameter(TypeName.INT, "precision")),
        new Operation(
            "geotileGrid", "A bucket for each map tile.", grid, parameter(TypeName.INT, "zoom")));
  }

  private static AggFamily nestedPaths() {
    return new AggFamily(
        path -> path.field().kind().isNested(),
        new Operation(
            "nested",
            "One bucket of a nested path's elements.",
            scoped("SingleBucketAggregation", INNER_SCOPE)),
        new Operation(
            "reverseNested",
            "From a nested path's elements back to what holds them.",
            generic(aggregation("SingleBucketAggregation"), INNER_SCOPE, SCOPE)));
  }
}
