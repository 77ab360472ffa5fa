package org.obligor.ui.results.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.Selection;
import org.obligor.tables.internal.StoredFile;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.Scoring;

/** The files that a run was made from, and whether they still hold the same bytes. */
public final class Sources {
  private static final String ABSENT = "absent";

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private record Reading(Stamp stamp, String digest) {}

  private final Map<Path, String> digests = new LinkedHashMap<>();
  private final Map<Path, Reading> readings = new ConcurrentHashMap<>();

  Sources(Scoring scoring, Task task) {
    digests.put(scoring.model().file(), scoring.model().sha256());
    // A database is not asked again and again whether its rows have changed.
    scoring.inputs().stream()
        .filter(input -> Selection.database(input.file().toString()).isEmpty())
        .forEach(input -> digests.put(input.file().normalize(), input.sha256()));
    Path fitFile = scoring.model().fitFile();
    FitFile stored = scoring.stored();
    if (task == Task.FIT) {
      digests.put(fitFile, digest(fitFile));
    } else if (task != Task.REFIT) {
      digests.put(fitFile, stored == null ? ABSENT : stored.sha256());
    }
  }

  public boolean contains(Path file) {
    return digests.containsKey(file);
  }

  /** The first file that would make a new run differ. It reads the disk. */
  public Optional<Path> changed() {
    return digests.entrySet().stream()
        .filter(source -> !digest(source.getKey()).equals(source.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  // A file is read again only when its stamp differs.
  private String digest(Path file) {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      if (about.isOther()) {
        return ABSENT;
      }
      Stamp stamp = new Stamp(about.lastModifiedTime(), about.size(), about.fileKey());
      Reading reading = readings.get(file);
      if (reading == null || !reading.stamp().equals(stamp)) {
        reading = new Reading(stamp, StoredFile.sha256(file));
        readings.put(file, reading);
      }
      return reading.digest();
    } catch (IOException e) {
      return ABSENT;
    }
  }
}
