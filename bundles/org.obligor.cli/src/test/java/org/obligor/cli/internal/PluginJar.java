package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds a jar of methods from source, as a bank would. */
final class PluginJar {
  private PluginJar() {}

  /** The source is one public class in a named package. */
  static Path build(String source, Path jar) throws IOException {
    String name = find(source, "class (\\w+)");
    Path classes = Files.createTempDirectory(jar.getParent(), "classes");
    Path file = Files.writeString(classes.resolve(name + ".java"), source);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes.toString(),
                    file.toString()))
        .isZero();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path compiled : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(compiled).toString().replace('\\', '/')));
        Files.copy(compiled, out);
      }
      out.putNextEntry(new JarEntry("META-INF/services/org.obligor.engine.method.Method"));
      out.write((find(source, "package ([\\w.]+)") + "." + name).getBytes(UTF_8));
    }
    return jar;
  }

  private static String find(String source, String pattern) {
    return Pattern.compile(pattern).matcher(source).results().findFirst().orElseThrow().group(1);
  }
}
