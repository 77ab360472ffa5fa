package org.obligor.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.tables.internal.PluginJars;

/** Finds the methods that ship with Obligor and those in users' jars. */
final class Plugins {
  private Plugins() {}

  static Methods methods(List<Path> given) {
    return PluginJars.methods(PluginJars.use(given), Plugins.class.getClassLoader(), List.of());
  }
}
