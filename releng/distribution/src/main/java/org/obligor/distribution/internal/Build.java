package org.obligor.distribution.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import org.obligor.workflow.internal.Tool;

/**
 * What Maven has just built.
 *
 * @param time stands for the clock wherever a release holds a time
 * @param repository Maven's local one
 */
record Build(Path root, Instant time, Path repository) {
  static Build in(Path root) throws IOException {
    Properties built = new Properties();
    try (InputStream in = requireNonNull(Build.class.getResourceAsStream("build.properties"))) {
      built.load(new InputStreamReader(in, UTF_8));
    }
    if (!built.getProperty("version").replace("-SNAPSHOT", "").equals(Tool.VERSION)) {
      throw new Refusal(
          "obligor.version in pom.xml is "
              + Tool.VERSION
              + ", but the modules are "
              + built.getProperty("version")
              + ".");
    }
    return new Build(
        root, Instant.parse(built.getProperty("time")), Path.of(built.getProperty("repository")));
  }

  /** A file or folder that the build should have left. */
  Path output(String path) {
    Path output = root.resolve(path);
    if (!Files.exists(output)) {
      throw new Refusal("There is no " + path + ". Run releng/package without --no-build.");
    }
    return output;
  }

  /** Obligor's licence, and the notices of what is in these jars. */
  Archive legalFiles(List<Path> jars) throws IOException {
    Archive files =
        new Notices(repository, root.resolve("releng/distribution/licenses"), jars).files();
    files.put("LICENSE", root.resolve("LICENSE"));
    return files;
  }

  /** The jars that the module with this target folder needs to run. */
  List<Path> libraries(String target) throws IOException {
    String classPath = Files.readString(output(target + "libraries.txt")).strip();
    return Arrays.stream(classPath.split(File.pathSeparator, -1)).map(Path::of).toList();
  }
}
