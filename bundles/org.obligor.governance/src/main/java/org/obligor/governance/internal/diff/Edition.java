package org.obligor.governance.internal.diff;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.FileFaults;
import org.obligor.tables.internal.Source;
import org.obligor.workflow.internal.ModelFile;

/**
 * One side of a comparison: a model with its own fit and tables, from the disk or from a revision.
 *
 * @param name as the user gave it
 * @param file where it is or was in the working tree
 * @param tables the paths of those that are part of the model
 * @param scratch holds what was taken out of a revision
 */
record Edition(
    String name,
    ModelFile model,
    Path file,
    Map<String, String> tables,
    @Nullable Path fitFile,
    @Nullable Path scratch)
    implements AutoCloseable {
  /**
   * @param name a file, or REV:path
   * @param near a second place to look for the repository, after the working folder
   */
  static Edition open(String name, Path near, Methods methods) {
    int colon = name.indexOf(':');
    Optional<Path> file = path(name);
    // One letter before the colon is a drive.
    boolean revision =
        colon > (File.separatorChar == '\\' ? 1 : 0) && !file.map(Files::exists).orElse(false);
    if (!revision) {
      return stored(name, ModelFile.load(file.orElseThrow(() -> invalid(name)), methods));
    }
    Path path =
        path(name.substring(colon + 1))
            .map(given -> given.isAbsolute() ? inRealFolder(given) : given)
            .orElseThrow(() -> invalid(name));
    List<Git> repositories =
        Stream.of(path.isAbsolute() ? path.resolveSibling("") : Path.of(""), near)
            .flatMap(
                folder ->
                    Git.at(folder.toAbsolutePath().normalize(), name.substring(0, colon)).stream())
            .toList();
    for (Git git : repositories) {
      // As in git, a path starts at the root unless it starts with a dot; failing that, here.
      for (Path start :
          path.toString().matches("\\.\\.?[/\\\\].*")
              ? List.of(git.folder())
              : List.of(git.top(), git.folder())) {
        Optional<byte[]> text = git.read(start.resolve(path));
        if (text.isPresent()) {
          Path label = path(name).orElseGet(() -> Path.of(name.replaceAll("[:<>\"|?*]", "@")));
          return committed(
              name, ModelFile.of(label, text.get(), methods), git, start.resolve(path));
        }
      }
    }
    throw new DataException(
        name,
        repositories.isEmpty()
            ? "There is no such file, and no git revision "
                + Words.quoted(name.substring(0, colon))
                + " here."
            : "The revision has no such file.");
  }

  static Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static DataException invalid(String name) {
    return new DataException(Words.oneLine(name), "This is no valid path on this system.");
  }

  private static Edition stored(String name, ModelFile model) {
    Map<String, String> tables = new HashMap<>();
    ownTables(model).forEach(schema -> tables.put(schema.name(), located(model.folder(), schema)));
    return new Edition(
        name,
        model,
        model.file(),
        tables,
        Files.exists(model.fitFile()) ? model.fitFile() : null,
        null);
  }

  private static Edition committed(String name, ModelFile model, Git git, Path file) {
    Path folder = file.resolveSibling("");
    Map<String, byte[]> texts = new HashMap<>();
    for (Schema schema : ownTables(model)) {
      texts.put(
          schema.name(),
          git.read(Path.of(located(folder, schema)))
              .orElseThrow(
                  () ->
                      new DataException(
                          name,
                          "The revision lacks "
                              + schema.path()
                              + ", which is part of the model.")));
    }
    Optional<byte[]> fit = git.read(ModelFile.fitFile(file));
    try {
      Path scratch = Files.createTempDirectory("obligor-revision");
      Map<String, String> tables = new HashMap<>();
      for (Schema schema : ownTables(model)) {
        Path copy =
            Files.createDirectory(scratch.resolve("table" + tables.size()))
                .resolve(Path.of(located(folder, schema)).getFileName());
        tables.put(
            schema.name(), Files.write(copy, requireNonNull(texts.get(schema.name()))).toString());
      }
      Path fitFile =
          fit.isEmpty() ? null : Files.write(scratch.resolve("committed.fit.json"), fit.get());
      return new Edition(name, model, file, tables, fitFile, scratch);
    } catch (IOException e) {
      throw FileFaults.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** Where its data lie. */
  Path folder() {
    return file.resolveSibling("");
  }

  /**
   * A copy of a model often comes without a fit file, but a revision's or a deleted one is gone.
   */
  boolean mayBorrowFrom(Edition other) {
    return scratch == null && !inRealFolder(file).equals(inRealFolder(other.file));
  }

  private static Path inRealFolder(Path file) {
    Path name = file.getFileName();
    return name == null ? file : Git.real(file.resolveSibling("")).resolve(name);
  }

  private static List<Schema> ownTables(ModelFile model) {
    return model.plan().schemas().stream().filter(Schema::partOfModel).toList();
  }

  static String located(Path folder, Schema schema) {
    return new Source(folder, schema.path()).resolve(schema.path()).toString();
  }

  @Override
  public void close() {
    if (scratch != null) {
      delete(scratch.toFile());
    }
  }

  private static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(Edition::delete);
    file.delete();
  }
}
