package org.obligor.ui.review.internal.changes;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.governance.internal.diff.Comparison;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.ui.review.internal.work.Inputs;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;

/**
 * The version that a model is compared with.
 *
 * @param name a git revision, a model's file, or REV:path
 */
record Baseline(String name) {
  static final Baseline LAST_COMMIT = new Baseline("HEAD");

  /** Empty if a revision is named and the model is in no repository. Call it in the background. */
  Optional<Comparison> compare(ModelFile model, Inputs inputs, Monitor monitor) {
    Path file = model.file();
    Optional<Path> other = otherFile(file);
    String old;
    if (other.isPresent()) {
      old = other.get().toString();
      inputs.add(other.get());
      inputs.add(ModelFile.fitFile(other.get()));
    } else {
      Optional<Path> repository = repository(file);
      if (repository.isEmpty()) {
        return Optional.empty();
      }
      old = inRevision(file, repository.get().resolveSibling(""));
      // It grows with each commit and checkout.
      inputs.add(repository.get().resolve("logs").resolve("HEAD"));
    }
    Comparison found =
        Comparison.of(
            old, file.toString(), Request.asWritten(false, monitor), InstalledMethods.get(), true);
    return Optional.of(
        new Comparison(
            withoutFolder(found.old(), file),
            withoutFolder(found.now(), file),
            found.changes(),
            found.impact(),
            found.classification(),
            found.notes().stream().map(note -> Problem.forTheIde(file, note)).toList()));
  }

  // A relative path would be sought first in whatever repository the IDE was started from.
  private String inRevision(Path model, Path root) {
    String[] parts = name.split(":", 2);
    if (parts.length == 1) {
      return name + ":" + model;
    }
    try {
      Path file =
          parts[1].startsWith(".") ? model.resolveSibling(parts[1]) : root.resolve(parts[1]);
      return parts[0] + ":" + file.normalize();
    } catch (InvalidPathException e) {
      return name;
    }
  }

  private Optional<Path> otherFile(Path model) {
    try {
      Path other = model.resolveSibling(name);
      boolean modelsName = name.toLowerCase(Locale.ROOT).endsWith(".pdm") && !name.contains(":");
      return Optional.of(other).filter(path -> modelsName || Files.isRegularFile(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> repository(Path file) {
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .map(folder -> folder.resolve(".git"))
        .filter(Files::exists)
        .findFirst();
  }

  // The report may go into a pull request, where this computer's folders mean nothing.
  private static Comparison.Side withoutFolder(Comparison.Side side, Path model) {
    return new Comparison.Side(
        side.name().replace(model.getParent() + File.separator, ""), side.model(), side.version());
  }
}
