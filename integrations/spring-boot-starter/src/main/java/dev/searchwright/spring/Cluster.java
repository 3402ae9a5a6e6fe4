package dev.searchwright.spring;

import dev.searchwright.client.ClientBuilder;
import dev.searchwright.client.SearchClient;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.ssl.NoSuchSslBundleException;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.util.StringUtils;

/**
 * Where a cluster is and how to log in to it. All of that comes from the properties under one
 * prefix, so that no secret goes to an address that it was not set for. An empty value is unset.
 */
final class Cluster {
  static final String OWN = "searchwright";
  static final String SPRING = "spring.elasticsearch";

  private final String prefix;
  private final List<String> uris;
  private final Optional<String> pathPrefix;
  private final Optional<String> username;
  private final Optional<String> password;
  private final Optional<String> apiKey;
  private final Optional<String> bundle;

  private Cluster(Binder binder, String prefix, String bundleProperty) {
    this.prefix = prefix;
    this.uris = binder.bind(prefix + ".uris", Bindable.listOf(String.class)).orElseGet(List::of);
    this.pathPrefix = text(binder, prefix + ".path-prefix");
    this.username = text(binder, prefix + ".username");
    this.password = text(binder, prefix + ".password");
    this.apiKey = text(binder, prefix + ".api-key");
    this.bundle = text(binder, prefix + "." + bundleProperty);
  }

  private static Optional<String> text(Binder binder, String property) {
    return Optional.ofNullable(binder.bind(property, String.class).orElse(null))
        .filter(StringUtils::hasLength);
  }

  static Cluster of(Binder binder) {
    Cluster own = new Cluster(binder, OWN, "ssl.bundle");
    if (!own.uris.isEmpty()) {
      return own;
    }
    Cluster spring = new Cluster(binder, SPRING, "restclient.ssl.bundle");
    if (own.isSet() && spring.isSet()) {
      throw new SetupException(
          "Credentials, a path prefix or an SSL bundle are set under searchwright, but searchwright.uris is not. They are never combined with the settings under spring.elasticsearch.",
          "Set searchwright.uris too; for the same cluster, to ${spring.elasticsearch.uris}. Or remove them, to connect as spring.elasticsearch says.");
    }
    return spring.isSet() ? spring : own;
  }

  private boolean isSet() {
    return !uris.isEmpty()
        || Stream.of(pathPrefix, username, password, apiKey, bundle).anyMatch(Optional::isPresent);
  }

  ClientBuilder builder(@Nullable SslBundles bundles) {
    if (apiKey.isPresent() && username.isPresent()) {
      throw new SetupException(
          "Both " + prefix + ".api-key and " + prefix + ".username are set.",
          "Remove the one that should not be sent.");
    }
    if (password.isPresent() && username.isEmpty()) {
      throw new SetupException(
          prefix + ".password is set without a user.", "Set " + prefix + ".username.");
    }
    List<URI> nodes =
        (uris.isEmpty() ? Stream.of("localhost:9200") : uris.stream()).map(this::node).toList();
    try {
      ClientBuilder builder = SearchClient.builder(nodes);
      username.ifPresent(user -> builder.basicAuth(user, password.orElse("")));
      apiKey.ifPresent(builder::apiKey);
      bundle.ifPresent(name -> builder.sslContext(tls(name, bundles, nodes)));
      return builder;
    } catch (IllegalArgumentException e) {
      throw new SetupException(
          String.valueOf(e.getMessage()), "Correct the address or login under " + prefix + ".", e);
    }
  }

  private URI node(String given) {
    String uri = (given.contains("://") ? given : "http://" + given).replaceAll("/+$", "");
    try {
      return new URI(uri + pathPrefix.map(path -> "/" + path.replaceAll("^/+", "")).orElse(""));
    } catch (URISyntaxException e) {
      // Its message quotes the URI, with any password.
      throw new SetupException(
          prefix + ".uris, with the path prefix, has what is not a URI: " + e.getReason() + ".",
          "Give each node as in https://search.example:9200.");
    }
  }

  private SSLContext tls(String name, @Nullable SslBundles bundles, List<URI> nodes) {
    String subject = "The SSL bundle \"" + name + "\", which is named under " + prefix + ",";
    if (!nodes.stream().allMatch(node -> "https".equalsIgnoreCase(node.getScheme()))) {
      throw new SetupException(
          subject + " would not be used, as a node's URI does not start with https://.",
          "Correct " + prefix + ".uris, or name no bundle.");
    }
    SslBundle found;
    try {
      if (bundles == null) {
        throw new NoSuchSslBundleException(name, "There is no SslBundles bean");
      }
      found = bundles.getBundle(name);
    } catch (NoSuchSslBundleException e) {
      throw new SetupException(
          subject + " does not exist.", "Define it under spring.ssl.bundle.", e);
    }
    if (found.getOptions().isSpecified()) {
      throw new SetupException(
          subject + " limits ciphers or protocols, which the client cannot follow.",
          "Name a bundle without options, and set those limits for the JVM with jdk.tls.client.cipherSuites and jdk.tls.client.protocols.");
    }
    return found.createSslContext();
  }
}
