package dev.searchwright.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Defines a summary of a time series that can be searched at its own or any coarser interval. Put
 * it on an empty interface. For {@code Sensor} the processor writes {@code SensorRollup}, whose
 * constant {@code SENSOR} has a descriptor for each thing stored. Properties are named by their
 * Java paths.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Rollup {
  /** The {@link Document} to sum up. It may be in another jar. */
  Class<?> source();

  /** The index, alias or pattern to read, if not the source's own index. */
  String sourceIndex() default "";

  /** The index that the summary is written to. Several rollups may share one. */
  String index();

  /** The job's name in the cluster. For {@code HourlySales} it is {@code hourly-sales}. */
  String id() default "";

  /** When the job runs: a Quartz expression in UTC, such as {@code 0 0 * * * ?}. */
  String cron();

  /** How many groups a request fetches, from 10 to 65,536. */
  int pageSize() default 500;

  /** How long the cluster may spend on a page before the run fails, such as {@code 20s}. */
  String timeout() default "";

  /** The intervals of time to group by. */
  TimeGroup time();

  /** The properties whose values are kept as groups. */
  String[] terms() default {};

  /** The numbers that are grouped into intervals of {@link #histogramInterval}. */
  String[] histogram() default {};

  /** The width of each interval of the {@link #histogram} properties. */
  long histogramInterval() default 0;

  /** The figures to keep for each group. */
  Metrics[] metrics() default {};

  /** The start of the generated names, if the interface's simple name will not do. */
  String name() default "";
}
