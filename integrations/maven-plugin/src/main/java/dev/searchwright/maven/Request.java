package dev.searchwright.maven;

import dev.searchwright.processor.model.Names;
import java.util.Locale;
import javax.lang.model.SourceVersion;

/**
 * What the user asked for.
 *
 * @param className the qualified name of the class to write
 * @param fields the part of the mapping to declare; all of it if there is no pattern
 * @param lists the fields that are lists, whatever the samples show
 * @param samples how many documents to read at most, before those with rare fields
 */
record Request(String className, PathPatterns fields, PathPatterns lists, int samples) {
  Request {
    if (!SourceVersion.isName(className)
        || className.matches("(.*\\.)?(record|var|yield|sealed|permits)")) {
      throw new IllegalArgumentException(
          "searchwright.class must be a class's name with its package, as in app.Flight, but is "
              + className);
    }
    if (className.endsWith(".java")) {
      throw new IllegalArgumentException(
          "searchwright.class names a class, not its file: leave out .java");
    }
    if (samples < 0) {
      throw new IllegalArgumentException(
          "searchwright.samples must not be negative, but is " + samples);
    }
  }

  String simpleName() {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  String packageName() {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  /** {@code app.FlightLeg} gives flight-leg. */
  String dashedName() {
    return Names.constant(simpleName()).toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** At the top of the class path, where a module need not open it. */
  String settingsResource() {
    return dashedName() + "-settings.json";
  }
}
