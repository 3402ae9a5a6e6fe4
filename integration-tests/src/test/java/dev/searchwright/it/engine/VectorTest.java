package dev.searchwright.it.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * As {@link EngineTest}, on the engines that search vectors: Elasticsearch, and OpenSearch 2 and 3
 * with the k-NN plugin. They run under {@code -Pengines}; {@code -Dengines.running.KNN_2=URL} or
 * {@code KNN_3} names one that runs already.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith(EngineTestProvider.class)
public @interface VectorTest {}
