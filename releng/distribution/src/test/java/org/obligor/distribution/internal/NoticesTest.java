package org.obligor.distribution.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesTest {
  private static final Path SUPPLEMENTS =
      Path.of(System.getProperty("obligor.root"), "releng/distribution/licenses");

  @TempDir Path repository;

  private Path library(String artifact, String pom, String... files) throws IOException {
    Library library = new Library(repository, "org.example", artifact, "1");
    Files.createDirectories(library.file("pom").getParent());
    Files.writeString(library.file("pom"), "<project>" + pom + "</project>");
    Archive jar = new Archive();
    Stream.of(files).forEach(file -> jar.put(file, "the text of " + file));
    return Files.write(library.file("jar"), jar.zip(Instant.EPOCH));
  }

  private static String licenses(String... names) {
    return Stream.of(names)
        .map(name -> "<license><name>" + name + "</name></license>")
        .collect(Collectors.joining("", "<licenses>", "</licenses>"));
  }

  private Archive notices(Path jar) throws IOException {
    return new Notices(repository, SUPPLEMENTS, List.of(jar)).files();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GPL-3.0-only",
        "GNU Affero General Public License",
        "AGPL 3, with an exception for Apache 2.0 programs",
        "Limited use permitted"
      })
  void aLibraryUnderNoPermittedLicenceIsRefused(String license) throws IOException {
    Path jar = library("tool", licenses(license), "LICENSE");
    assertThatThrownBy(() -> notices(jar))
        .hasMessageContaining("org.example:tool:1 may not ship")
        .hasMessageContaining(license);
  }

  @Test
  void aLibraryThatNamesNoLicenceIsRefused() throws IOException {
    Path jar = library("tool", "", "LICENSE");
    assertThatThrownBy(() -> notices(jar)).hasMessageContaining("may not ship");
  }

  @Test
  void ofAParentsChoiceThePermittedOneIsTakenWithItsTexts() throws IOException {
    library("parent", licenses("GPL2 w/ CPE", "EPL 2.0"));
    Archive notices =
        notices(
            library(
                "tool",
                "<parent><groupId>org.example</groupId><artifactId>parent</artifactId><version>1</version></parent>",
                "META-INF/NOTICE",
                "org/example/License.class"));
    assertThat(notices.text("THIRD-PARTY-NOTICES.txt"))
        .containsPattern("org.example:tool:1 +EPL-2.0\n");
    assertThat(notices.names())
        .containsExactly(
            "THIRD-PARTY-NOTICES.txt", "licenses/EPL-2.0.txt", "licenses/tool-1/META-INF/NOTICE");
  }

  @Test
  void aCopyrightLineComesFromTheJarOrASupplement() throws IOException {
    Path bare = library("tool", licenses("MIT License"), "NOTICE");
    assertThatThrownBy(() -> notices(bare)).hasMessageContaining("must ship with its licence");
    assertThat(
            notices(library("antlr-runtime", "")).text("licenses/antlr-runtime-1/BSD-3-Clause.txt"))
        .contains("Terence Parr");
  }
}
