package dev.searchwright.spring;

import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import dev.searchwright.search.Index;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.health.autoconfigure.contributor.ConditionalOnEnabledHealthIndicator;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.env.Environment;

/**
 * Makes a {@link SearchClient} from the properties under {@code searchwright}, unless the
 * application has its own, and sees to the indexes of the listed documents at start-up.
 */
@AutoConfiguration
@EnableConfigurationProperties(SearchwrightProperties.class)
public final class SearchwrightAutoConfiguration {
  SearchwrightAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  SearchClient searchwrightClient(
      SearchwrightProperties properties,
      Environment environment,
      ObjectProvider<SslBundles> bundles,
      ObjectProvider<SearchClientCustomizer> customizers) {
    Binder binder = Binder.get(environment);
    ClientBuilder builder = Cluster.of(binder).builder(bundles.getIfAvailable());
    timeout(properties.connectTimeout(), binder, "connection-timeout")
        .ifPresent(builder::connectTimeout);
    timeout(properties.timeout(), binder, "socket-timeout").ifPresent(builder::timeout);
    Optional.ofNullable(properties.dialect()).ifPresent(builder::dialect);
    if (properties.gzip()) {
      builder.gzip();
    }
    customizers.orderedStream().forEach(customizer -> customizer.customize(builder));
    return builder.build();
  }

  /** Spring's 0 stands for no limit, and the client's longest is a year. */
  private static Optional<Duration> timeout(@Nullable Duration own, Binder binder, String spring) {
    return own != null
        ? Optional.of(own)
        : Optional.ofNullable(
                binder.bind(Cluster.SPRING + "." + spring, Duration.class).orElse(null))
            .map(limit -> limit.isZero() ? Duration.ofDays(365) : limit);
  }

  @Bean
  @Lazy(false)
  InitializingBean searchwrightStartup(
      SearchwrightProperties properties,
      ObjectProvider<SearchClient> client,
      ObjectProvider<Index<?>> indexes,
      ApplicationContext context) {
    return () -> {
      if (properties.startup() != SearchwrightProperties.Startup.NONE) {
        new IndexStartup(client.getObject(), properties.startup(), context)
            .run(ListedIndexes.of(properties.documents(), indexes.stream().toList()));
      }
    };
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass({HealthIndicator.class, ConditionalOnEnabledHealthIndicator.class})
  static class Health {
    @Bean
    @ConditionalOnEnabledHealthIndicator("searchwright")
    @ConditionalOnMissingBean(
        name = {"searchwrightHealthIndicator", "searchwrightHealthContributor"})
    HealthIndicator searchwrightHealthIndicator(ObjectProvider<SearchClient> client) {
      return new ClusterHealthIndicator(client::getIfUnique);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(ObservationRegistry.class)
  static class Observations {
    @Bean
    SearchClientCustomizer searchwrightObservations(ObjectProvider<ObservationRegistry> registry) {
      return builder ->
          registry.ifUnique(found -> builder.onRequestStart(() -> RequestObservation.start(found)));
    }
  }
}
