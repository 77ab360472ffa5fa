package org.obligor.ui.workbench.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Properties;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/**
 * What the IDE remembers between starts. Each process has a workspace of its own that is thrown
 * away, so these live in one file in the user's state folder, which is read afresh because another
 * process may have written it.
 */
public final class Settings {
  private Settings() {}

  /** The value, or the empty string. */
  public static String get(String key) {
    return read().getProperty(key, "");
  }

  public static void put(String key, String value) {
    Properties settings = read();
    settings.setProperty(key, value);
    try {
      Path draft = Files.createTempFile(Files.createDirectories(folder()), "ide", ".tmp");
      try (Writer out = Files.newBufferedWriter(draft)) {
        settings.store(out, null);
      }
      Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      ILog.of(Settings.class).warn("Cannot save the settings in " + file(), e);
    }
  }

  private static Properties read() {
    var settings = new Properties();
    if (Files.exists(file())) {
      try (Reader in = Files.newBufferedReader(file())) {
        settings.load(in);
      } catch (IOException | IllegalArgumentException e) {
        ILog.of(Settings.class).warn("Ignoring the unreadable settings in " + file(), e);
      }
    }
    return settings;
  }

  private static Path file() {
    return folder().resolve("ide.properties");
  }

  private static Path folder() {
    Path home = Path.of(System.getProperty("user.home"));
    return switch (Platform.getOS()) {
      case Platform.OS_WIN32 -> variable("LOCALAPPDATA").orElse(home).resolve("Obligor");
      case Platform.OS_MACOSX -> home.resolve("Library/Application Support/Obligor");
      default -> variable("XDG_STATE_HOME").orElse(home.resolve(".local/state")).resolve("obligor");
    };
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
