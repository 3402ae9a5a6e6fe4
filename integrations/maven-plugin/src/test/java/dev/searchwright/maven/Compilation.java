package dev.searchwright.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.searchwright.Dialect;
import dev.searchwright.processor.model.Names;
import dev.searchwright.search.Index;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Documents compiled with the processor, under all of javac's warnings. */
final class Compilation {
  private final ClassLoader loader;

  /** Compiles each source, by the qualified name of its class, and fails on any message. */
  Compilation(Path folder, Map<String, String> sources) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = folder.resolve(source.getKey().replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      files.add(Files.writeString(file, source.getValue()));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager manager =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<String> options =
          List.of(
              "-Xlint:all,-processing,-path",
              "-processor",
              "dev.searchwright.processor.SearchwrightProcessor",
              "-d",
              folder.toString(),
              "-cp",
              System.getProperty("java.class.path"));
      JavaCompiler.CompilationTask task =
          javac.getTask(
              messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));

      boolean compiled = task.call();
      assertThat(messages.toString()).isEmpty();
      assertThat(compiled).isTrue();
    }
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  /** The mapping with which an index of the class is created. */
  JsonNode mapping(String className) throws ReflectiveOperationException {
    String constant = Names.constant(className.substring(className.lastIndexOf('.') + 1));
    Index<?> index = (Index<?>) loader.loadClass(className + "Fields").getField(constant).get(null);
    return Scaffolds.json(index.mappingJson(Dialect.ELASTICSEARCH)).path("mappings");
  }

  /** The parameters of each path, whichever way the mapping spells them. */
  static Map<String, String> paths(JsonNode mapping) {
    Map<String, String> paths = new TreeMap<>();
    addPaths("", mapping, "true", paths);
    return paths;
  }

  private static void addPaths(
      String path, JsonNode field, String inherited, Map<String, String> paths) {
    ObjectNode own = field.deepCopy();
    own.remove(List.of("properties", "fields"));
    own.put("type", field.path("type").asText("object"));
    String dynamic = field.path("dynamic").asText(inherited);
    if (own.path("type").asText().matches("object|nested")) {
      own.put("dynamic", dynamic);
    }
    if (own.has("copy_to")) {
      own.put("copy_to", Trees.texts(own.path("copy_to")).stream().sorted().toList().toString());
    }
    paths.put(path, Trees.oneLine(own));
    for (String holder : List.of("properties", "fields")) {
      Trees.members(field.path(holder))
          .forEach((name, child) -> addPaths(path + "/" + name, child, dynamic, paths));
    }
  }
}
