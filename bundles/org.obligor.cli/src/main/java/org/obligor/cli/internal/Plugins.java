package org.obligor.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.tables.internal.PluginJars;

/** Finds the methods that ship with Obligor and those in users' jars. */
final class Plugins {
  private Plugins() {}

  static Methods methods(List<Path> given) {
    List<Path> jars = PluginJars.use(given);
    try {
      return Methods.on(PluginJars.loader(jars, Plugins.class.getClassLoader()));
    } catch (ServiceConfigurationError | RuntimeException | LinkageError e) {
      String why = e.getCause() == null ? e.getMessage() : e.getMessage() + ": " + e.getCause();
      throw new DataException(
          jars.size() == 1 ? jars.get(0).toString() : "obligor",
          "A plug-in cannot be loaded. " + why);
    }
  }
}
