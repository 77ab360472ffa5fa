package org.obligor.tables.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.method.Method;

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

  /**
   * The installed methods, and those that the jars and their parent list as services. A class that
   * is there both ways counts once.
   *
   * @throws DataException if a method cannot be loaded or breaks the contract, or two share a name
   */
  public static Methods methods(List<Path> jars, ClassLoader parent, List<Method> installed) {
    try {
      List<Method> all = new ArrayList<>(installed);
      Set<String> types =
          installed.stream().map(method -> method.getClass().getName()).collect(Collectors.toSet());
      for (Method method : ServiceLoader.load(Method.class, loader(jars, parent))) {
        if (!types.contains(method.getClass().getName())) {
          all.add(method);
        }
      }
      return new Methods(all);
    } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
      String why = e.getCause() == null ? e.getMessage() : e.getMessage() + ": " + e.getCause();
      throw new DataException(
          jars.size() == 1 ? jars.get(0).toString() : "obligor",
          "A plug-in cannot be loaded. " + why);
    }
  }

  private static ClassLoader loader(List<Path> jars, ClassLoader parent) {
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
