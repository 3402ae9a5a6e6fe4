package dev.searchwright.internal.binding;

import java.util.Locale;

/** Jackson's naming of a bean's properties, for code that must not load its data binding. */
final class BeanNames {
  private BeanNames() {}

  /** The name that Jackson 2 makes of what follows an accessor's prefix. */
  static String property(String stem) {
    int capitals = 0;
    while (capitals < stem.length() && Character.isUpperCase(stem.charAt(capitals))) {
      capitals++;
    }
    return stem.substring(0, capitals).toLowerCase(Locale.ROOT) + stem.substring(capitals);
  }
}
