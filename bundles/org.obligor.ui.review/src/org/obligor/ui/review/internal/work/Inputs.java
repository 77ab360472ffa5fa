package org.obligor.ui.review.internal.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.tables.internal.Source;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.workflow.internal.ModelFile;

/** The files that a piece of work relies on, as they were before it read them. */
public final class Inputs {
  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private final Map<Path, Map<Path, Stamp>> stamps = new ConcurrentHashMap<>();

  /** A file, or a folder with the files in it. It need not exist. */
  public Path add(Path path) {
    stamps.putIfAbsent(path.normalize(), stamps(path.normalize()));
    return path;
  }

  /**
   * Reads a model, and adds it with its fit file, its sign-offs and its data.
   *
   * @throws Refusal if it has errors
   */
  public ModelFile load(Path file) {
    add(ModelFile.fitFile(file));
    add(ModelFile.beside(file, ".signoffs"));
    ModelFile model = ModelFile.load(add(file), InstalledMethods.get());
    if (model.compiled().plan().isEmpty()) {
      throw new Refusal(Problem.errors(model));
    }
    model.plan().schemas().stream()
        .filter(schema -> schema.placeholders().isEmpty())
        .forEach(schema -> add(new Source(model.folder(), schema.path()).resolve(schema.path())));
    return model;
  }

  public boolean contains(Path file) {
    return stamps.containsKey(file);
  }

  /** One that has changed since it was added. It asks the disk. */
  public Optional<Path> changed() {
    return stamps.entrySet().stream()
        .filter(input -> !stamps(input.getKey()).equals(input.getValue()))
        .map(Map.Entry::getKey)
        .findAny();
  }

  private static Map<Path, Stamp> stamps(Path path) {
    Map<Path, Stamp> found = new HashMap<>();
    try (Stream<Path> files = Files.isDirectory(path) ? Files.list(path) : Stream.of(path)) {
      for (Path file : files.toList()) {
        BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
        found.put(file, new Stamp(about.lastModifiedTime(), about.size(), about.fileKey()));
      }
      return found;
    } catch (IOException | UncheckedIOException absent) {
      return Map.of();
    }
  }
}
