package org.obligor.ui.workbench.internal.files;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.ui.workbench.internal.Settings;

/** The models and folders opened lately, the latest first. */
public final class RecentPaths {
  private static final String SETTING = "recent";
  private static final int KEPT = 10;

  private RecentPaths() {}

  /** Those that still exist. */
  public static List<Path> list() {
    return Settings.get(SETTING)
        .lines()
        .map(File::new)
        .filter(File::exists)
        .map(File::toPath)
        .toList();
  }

  public static void add(Path path) {
    Settings.put(
        SETTING,
        Stream.concat(Stream.of(path), list().stream())
            .distinct()
            .limit(KEPT)
            .map(Path::toString)
            .collect(Collectors.joining("\n")));
  }
}
