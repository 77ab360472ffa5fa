package org.obligor.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @Test
  void bytesDependOnNamesAndContentsAlone(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a"), "first");
    Files.setLastModifiedTime(
        Files.writeString(folder.resolve("b"), "second"), FileTime.fromMillis(7));
    Archive backwards = new Archive();
    backwards.put("b", "second");
    backwards.put("a", "first");

    Instant time = Instant.parse("2026-01-01T00:00:00Z");
    assertThat(Archive.of(folder).tarGz(time)).isEqualTo(backwards.tarGz(time));
    assertThat(Archive.of(folder).zip(time)).isEqualTo(backwards.zip(time));
    assertThat(Archive.unzip(backwards.zip(time)).text("b")).isEqualTo("second");
  }

  @Test
  void checksumsAreThoseOfSha256sum() {
    Archive archive = new Archive();
    archive.put("file", "abc");
    // The first example of FIPS 180.
    assertThat(archive.checksums())
        .isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  file\n");
  }
}
