package dev.searchwright.it.compat;

import dev.searchwright.it.host.Folders;
import dev.searchwright.it.host.Io;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.LoaderClassPath;
import javassist.NotFoundException;

/** The classes of a version that a program can name, each as an {@link ApiClass}. */
final class ApiView {
  private final List<CtClass> classes = new ArrayList<>();

  ApiView(List<Path> classPath) {
    ClassPool pool = new ClassPool();
    try {
      for (Path entry : classPath) {
        pool.appendClassPath(entry.toString());
      }
      pool.appendClassPath(new LoaderClassPath(ClassLoader.getPlatformClassLoader()));
      for (String file :
          classPath.stream()
              .flatMap(entry -> files(entry).stream())
              .filter(name -> name.matches("dev/searchwright/[^-]*\\.class"))
              // What a program can write with these is in AggsCalls.
              .filter(name -> !name.contains("Aggs$"))
              .toList()) {
        CtClass type = pool.get(file.replace(".class", "").replace('/', '.'));
        if (ApiClass.isVisible(type)) {
          classes.add(type);
        }
      }
    } catch (NotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  List<String> classNames() {
    return classes.stream().map(CtClass::getName).toList();
  }

  /** The bytes of a jar of these classes. */
  byte[] jar() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (CtClass type : classes) {
        jar.putNextEntry(new ZipEntry(type.getName().replace('.', '/') + ".class"));
        ApiClass.of(type).write(new DataOutputStream(jar));
      }
    } catch (IOException | NotFoundException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  private static List<String> files(Path entry) {
    if (Files.isDirectory(entry)) {
      return Folders.tree(entry).stream()
          .map(file -> entry.relativize(file).toString().replace(File.separatorChar, '/'))
          .toList();
    }
    return Io.get(
        () -> {
          try (ZipFile jar = new ZipFile(entry.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
          }
        });
  }
}
