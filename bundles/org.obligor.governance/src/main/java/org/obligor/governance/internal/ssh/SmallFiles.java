package org.obligor.governance.internal.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.FileFaults;

/** Reads the texts of a review, whatever an editor or git has done to their line ends. */
public final class SmallFiles {
  private static final int LARGEST = 64 << 20;

  private SmallFiles() {}

  /** Without a byte-order mark, and with line feeds alone. */
  public static String text(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LARGEST + 1);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    if (bytes.length > LARGEST) {
      throw new DataException(file.toString(), "This is above 64 MB. Is it the right file?");
    }
    // What PowerShell's > writes.
    boolean wide =
        bytes.length > 1
            && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
    return new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
        .replaceFirst("^\\uFEFF", "")
        .replaceAll("\r\n?", "\n");
  }
}
