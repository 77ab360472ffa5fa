package org.obligor.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test if the error log got an entry since the test before, or for the first test since the
 * start.
 */
final class EmptyErrorLog implements AfterEachCallback {
  private static long bytesRead;

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    Ui.settle();
    assertThat(takeEntries()).as("the error log").isEmpty();
  }

  // The file, unlike a listener, also has what was logged before any test class loaded.
  static synchronized String takeEntries() throws IOException {
    Path log = Platform.getLogFileLocation().toPath();
    byte[] all = Files.exists(log) ? Files.readAllBytes(log) : new byte[0];
    // The platform starts a new file when the log grows large.
    int from = all.length < bytesRead ? 0 : (int) bytesRead;
    bytesRead = all.length;
    String added = new String(all, from, all.length - from, StandardCharsets.UTF_8);
    // Before the first entry stands a header, and Tycho notes there that it has started.
    return Pattern.compile("(?m)^(?=!ENTRY )")
        .splitAsStream(added)
        .filter(
            entry ->
                entry.startsWith("!ENTRY ")
                    && !entry.startsWith("!ENTRY org.eclipse.tycho.surefire.osgibooter 1 "))
        .collect(Collectors.joining());
  }
}
