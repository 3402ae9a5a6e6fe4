package dev.searchwright.processor.model;

import com.palantir.javapoet.ClassName;

/**
 * A {@code @Latest} interface.
 *
 * @param name the start of the generated class's name
 * @param summary its columns are the parts of the key
 */
public record LatestModel(
    ClassName type,
    String name,
    boolean isPublic,
    Summary summary,
    Shape.Reference sort,
    PivotTiming timing) {}
