package org.obligor.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.method.Method;
import org.obligor.tables.internal.PluginJars;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * The methods that bundles publish as OSGi services, and those of the jars in the user's plug-ins
 * folder and in OBLIGOR_PLUGINS.
 */
public final class InstalledMethods {
  /** What a jar sees: Java's classes, and the method contract as the bundles have it. */
  private static final ClassLoader CONTRACT =
      new ClassLoader(ClassLoader.getPlatformClassLoader()) {
        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
          if (!name.startsWith("org.obligor.engine.")) {
            throw new ClassNotFoundException(name);
          }
          return Method.class.getClassLoader().loadClass(name);
        }
      };

  private record Loaded(List<Path> jars, Set<Method> services, Methods methods) {}

  private static @Nullable Loaded latest;

  private InstalledMethods() {}

  /** Where the user puts jars. It need not exist. */
  public static Path folder() {
    return Path.of(System.getProperty("user.home"), "Obligor", "plugins");
  }

  /**
   * Those that are there now. Call it on any thread.
   *
   * @throws DataException if a jar is damaged, a method breaks the contract or two share a name
   */
  public static synchronized Methods get() {
    List<Path> jars = PluginJars.use(Files.isDirectory(folder()) ? List.of(folder()) : List.of());
    List<Method> services = services();
    // This is asked after every keystroke, and a jar's classes should be loaded once.
    if (latest == null
        || !latest.jars().equals(jars)
        || !latest.services().equals(Set.copyOf(services))) {
      latest = new Loaded(jars, Set.copyOf(services), PluginJars.methods(jars, CONTRACT, services));
    }
    return latest.methods();
  }

  private static List<Method> services() {
    // The platform's context is there whether or not this bundle has been started.
    BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    try {
      return context.getServiceReferences(Method.class, null).stream()
          .map(context::getService)
          .filter(Objects::nonNull)
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("There is no filter to be invalid", e);
    }
  }
}
