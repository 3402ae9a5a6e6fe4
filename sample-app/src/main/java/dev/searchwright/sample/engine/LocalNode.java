package dev.searchwright.sample.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.opensearch.analysis.common.CommonAnalysisPlugin;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.geo.GeoModulePlugin;
import org.opensearch.http.HttpServerTransport;
import org.opensearch.index.mapper.MapperExtrasPlugin;
import org.opensearch.index.reindex.ReindexPlugin;
import org.opensearch.join.ParentJoinPlugin;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.painless.PainlessPlugin;
import org.opensearch.percolator.PercolatorPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.search.aggregations.matrix.MatrixAggregationPlugin;
import org.opensearch.transport.Netty4Plugin;

/** A single OpenSearch node on loopback, with its plugins taken from the class path. */
final class LocalNode extends Node {
  static final String HOST = "127.0.0.1";

  private static final List<Class<? extends Plugin>> PLUGINS =
      List.of(
          CommonAnalysisPlugin.class,
          GeoModulePlugin.class,
          MapperExtrasPlugin.class,
          MatrixAggregationPlugin.class,
          Netty4Plugin.class,
          PainlessPlugin.class,
          ParentJoinPlugin.class,
          PercolatorPlugin.class,
          ReindexPlugin.class);

  LocalNode(Path home, int port) {
    super(environment(home, port), PLUGINS, true);
  }

  int httpPort() {
    return injector()
        .getInstance(HttpServerTransport.class)
        .boundAddress()
        .publishAddress()
        .getPort();
  }

  private static Environment environment(Path home, int port) {
    Settings settings =
        Settings.builder()
            .put("path.home", home.toString())
            .put("network.host", HOST)
            .put("http.port", port)
            .put("http.type", "netty4")
            .put("transport.port", 0)
            .put("transport.type", "netty4")
            .put("discovery.type", "single-node")
            .put("cluster.routing.allocation.disk.threshold_enabled", false)
            // It would count garbage, and the heap of the program that this node is part of.
            .put("indices.breaker.total.use_real_memory", false)
            .build();
    return InternalSettingsPreparer.prepareEnvironment(settings, Map.of(), null, () -> "embedded");
  }
}
