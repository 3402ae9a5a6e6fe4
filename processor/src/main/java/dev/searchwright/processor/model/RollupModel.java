package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;

/**
 * A {@code @Rollup} type.
 *
 * @param name the start of the generated class's name
 * @param constant the name of the generated constant
 * @param unixCron the cron in five fields, as OpenSearch takes it; empty if it has no such form
 * @param timeout a length of time, or empty
 */
public record RollupModel(
    ClassName type,
    String name,
    String constant,
    boolean isPublic,
    Summary summary,
    String cron,
    String unixCron,
    String timeout) {}
