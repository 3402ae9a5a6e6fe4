package dev.searchwright.it.compat;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.searchwright.it.host.Io;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The calls that a generated {@code XAggs} class takes, such as {@code terms().brand()}. They must
 * stay as they are in source, while the picker classes in between may change.
 */
final class AggsCalls {
  private AggsCalls() {}

  /** Each call, with the types of its parameters and of its result. */
  static List<String> of(List<Path> classPath, String className)
      throws IOException, ClassNotFoundException {
    URL[] urls =
        classPath.stream().map(entry -> Io.get(() -> entry.toUri().toURL())).toArray(URL[]::new);
    List<String> calls = new ArrayList<>();
    TypeFactory types = TypeFactory.defaultInstance();
    try (URLClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      for (Method operation : loader.loadClass(className).getMethods()) {
        JavaType picker = types.constructType(operation.getGenericReturnType());
        for (Method pick : picker.getRawClass().getMethods()) {
          if (pick.getDeclaringClass().getName().startsWith(className)) {
            JavaType result =
                types.resolveMemberType(
                    pick.getGenericReturnType(),
                    picker.findSuperType(pick.getDeclaringClass()).getBindings());
            calls.add(call(operation) + "." + call(pick) + " " + result.toCanonical());
          }
        }
      }
    }
    return calls;
  }

  private static String call(Method method) {
    return method.getName() + List.of(method.getGenericParameterTypes());
  }
}
