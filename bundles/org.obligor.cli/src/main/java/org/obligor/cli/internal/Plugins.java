package org.obligor.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.tables.internal.FileFaults;

/** Finds the methods that ship with Obligor and those in users' jars. */
final class Plugins {
  private Plugins() {}

  static Methods methods(List<Path> given) {
    Stream<Path> listed =
        Arrays.stream(
                Objects.requireNonNullElse(System.getenv("OBLIGOR_PLUGINS"), "")
                    .split(File.pathSeparator, -1))
            .filter(entry -> !entry.isBlank())
            .map(Path::of);
    List<Path> jars =
        Stream.concat(given.stream(), listed)
            .flatMap(path -> jars(path).stream())
            .distinct()
            .toList();
    ClassLoader own = Plugins.class.getClassLoader();
    try {
      // The loader stays open: a method loads its classes when it first needs them.
      return Methods.on(
          jars.isEmpty()
              ? own
              : new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), own));
    } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
      String why = e.getCause() == null ? e.getMessage() : e.getMessage() + ": " + e.getCause();
      throw new DataException(
          jars.size() == 1 ? jars.get(0).toString() : "obligor",
          "A plug-in cannot be loaded. " + why);
    }
  }

  private static List<Path> jars(Path path) {
    try (Stream<Path> files =
        Files.isDirectory(path)
            ? Files.list(path).filter(file -> file.toString().endsWith(".jar")).sorted()
            : Stream.of(path)) {
      List<Path> jars = files.toList();
      for (Path jar : jars) {
        requireJar(jar);
      }
      return jars;
    } catch (IOException e) {
      throw FileFaults.reading(path, e);
    }
  }

  // A class loader would skip a damaged jar in silence.
  private static void requireJar(Path file) throws IOException {
    try {
      new JarFile(file.toFile()).close();
    } catch (ZipException e) {
      throw new DataException(file.toString(), "This is no jar, or it is damaged.");
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
