package dev.searchwright.internal.schema;

import java.io.InputStream;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Opens a resource with the rights of another module. An application may open its package to {@code
 * dev.searchwright} alone, and the JVM then hides the resource from the core's own module.
 */
public interface ResourceOpener {
  /** The resource as this opener's module sees it; null if it does not. */
  @Nullable InputStream open(Class<?> owner, String absoluteName);

  /** A resource beside a user's class; null if no Searchwright module can see it. */
  static @Nullable InputStream find(Class<?> owner, String name) {
    String absoluteName = name.startsWith("/") ? name : "/" + name;
    InputStream found = owner.getResourceAsStream(absoluteName);
    ModuleLayer layer = ResourceOpener.class.getModule().getLayer();
    if (found != null || layer == null) {
      return found;
    }
    return ServiceLoader.load(layer, ResourceOpener.class)
        .findFirst()
        .map(opener -> opener.open(owner, absoluteName))
        .orElse(null);
  }
}
