package org.obligor.tables.internal;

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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.obligor.engine.internal.data.DataException;

/** Users' jars, which hold methods and database drivers. */
public final class PluginJars {
  // They stay open, as classes are loaded when first needed, and native code only once.
  private static final Map<List<Path>, ClassLoader> DRIVERS = new ConcurrentHashMap<>();

  private static volatile List<Path> named = List.of();

  private PluginJars() {}

  /**
   * The jars at these places and in OBLIGOR_PLUGINS. From now on, drivers are sought in them too.
   */
  public static List<Path> use(List<Path> given) {
    named = List.copyOf(given);
    return all(given, System.getenv());
  }

  /** Where to look for drivers. */
  public static ClassLoader current(Map<String, String> environment) {
    return DRIVERS.computeIfAbsent(
        all(named, environment), jars -> loader(jars, ClassLoader.getPlatformClassLoader()));
  }

  public static ClassLoader loader(List<Path> jars, ClassLoader parent) {
    return jars.isEmpty()
        ? parent
        : new URLClassLoader(jars.stream().map(PluginJars::url).toArray(URL[]::new), parent);
  }

  private static List<Path> all(List<Path> given, Map<String, String> environment) {
    Stream<Path> listed =
        Arrays.stream(environment.getOrDefault("OBLIGOR_PLUGINS", "").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isBlank())
            .map(Path::of);
    return Stream.concat(given.stream(), listed)
        .flatMap(path -> jars(path).stream())
        .distinct()
        .toList();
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
