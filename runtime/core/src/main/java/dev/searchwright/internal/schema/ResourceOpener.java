package dev.searchwright.internal.schema;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import org.jspecify.annotations.Nullable;

/**
 * Opens a resource that a user's class names. An application may open its package to {@code
 * dev.searchwright} alone, and the JVM then hides the resource from the core's own module. So a
 * module's resource is read from its jar or folder, whatever it opens.
 */
final class ResourceOpener {
  private ResourceOpener() {}

  /** A resource on the class's path, or in its module; null if there is none. */
  static @Nullable InputStream find(Class<?> owner, String name) throws IOException {
    String path = name.startsWith("/") ? name.substring(1) : name;
    InputStream found = owner.getResourceAsStream("/" + path);
    ModuleLayer layer = owner.getModule().getLayer();
    if (found != null || layer == null) {
      return found;
    }
    ResolvedModule module =
        layer.configuration().findModule(owner.getModule().getName()).orElseThrow();
    try (ModuleReader reader = module.reference().open();
        InputStream in = reader.open(path).orElse(null)) {
      return in == null ? null : new ByteArrayInputStream(in.readAllBytes());
    }
  }
}
