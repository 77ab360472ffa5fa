package org.obligor.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Monitor;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What all commands have: somewhere to print, and the methods that models can call. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      order = 90,
      description =
          "A jar with more methods or a JDBC driver, or a folder of such jars. OBLIGOR_PLUGINS"
              + " lists further ones.")
  private List<Path> plugins = new ArrayList<>();

  final PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  final PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  final Monitor monitor() {
    return ((Main) requireNonNull(spec).root().userObject()).monitor();
  }

  final Methods methods() {
    return Plugins.methods(plugins);
  }
}
