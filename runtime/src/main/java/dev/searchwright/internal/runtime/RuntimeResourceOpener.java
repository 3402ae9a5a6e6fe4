package dev.searchwright.internal.runtime;

import dev.searchwright.internal.schema.ResourceOpener;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the resources in packages that an application opens only {@code to dev.searchwright}. */
public final class RuntimeResourceOpener implements ResourceOpener {
  /** For the service loader. */
  public RuntimeResourceOpener() {}

  @Override
  public @Nullable InputStream open(Class<?> owner, String absoluteName) {
    return owner.getResourceAsStream(absoluteName);
  }
}
