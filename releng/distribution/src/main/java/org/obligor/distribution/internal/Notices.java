package org.obligor.distribution.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The list of the libraries in some jars, with their licences and notices. Refuses a library that
 * may not ship.
 */
final class Notices {
  private static final String LEGAL_FILES =
      "(?i)(?!.*\\.class$)(.*(licen[cs]e|notice|copying).*|about[^/]*\\.html|about_files/.*)";
  private static final String HEADING =
      """
      Obligor is under the Eclipse Public License 2.0, which is in LICENSE. It includes the libraries below, unchanged
      but for some packages renamed in the jar for Spark. Where a library offers a choice of licences, the one named is
      the one taken. The source code of each is its "sources" jar in Maven Central, under the coordinates given.

      The folder licenses holds the texts of the common licences, and under each library's name its own licence and
      notices, with those of the code and fonts that it includes in turn. What Obligor's own jars include, such as the
      Liberation fonts, is under licenses/obligor.

      """;

  private final Path supplements;
  private final Archive texts = new Archive();
  private final SortedSet<String> lines = new TreeSet<>();
  private final SortedSet<String> faults = new TreeSet<>();

  /**
   * Jars outside the repository are Obligor's own.
   *
   * @param supplements the common licences, and a folder for each library whose jar lacks its own
   */
  Notices(Path repository, Path supplements, List<Path> jars) throws IOException {
    this.supplements = supplements;
    for (Path jar : jars) {
      Archive legal = Archive.unzip(Files.readAllBytes(jar)).only(LEGAL_FILES);
      if (jar.startsWith(repository)) {
        add(Library.at(repository, jar), legal);
      } else {
        texts.putAll("obligor/", legal);
      }
    }
    if (!faults.isEmpty()) {
      throw new Refusal(String.join("\n", faults));
    }
  }

  private void add(Library library, Archive legal) throws IOException {
    List<String> offered = library.licenses();
    Path supplement = supplements.resolve(library.artifact());
    if (Files.isDirectory(supplement)) {
      Archive more = Archive.of(supplement);
      legal.putAll("", more);
      // Where no POM names the licence, the name of the file does.
      offered = offered.isEmpty() ? more.names() : offered;
    }
    License license = License.among(offered).orElse(null);
    if (license == null) {
      faults.add(library.coordinates() + " may not ship: its licences are " + offered + ".");
      return;
    }
    if (license.text == License.Text.COMMON) {
      texts.put(license.id + ".txt", supplements.resolve(license.id + ".txt"));
    } else if (license.text == License.Text.ITS_OWN
        && legal.only("(?i).*(licen[cs]e|copying|" + license.id + ").*").names().isEmpty()) {
      faults.add(
          library.coordinates()
              + " must ship with its licence, and its jar has none. Put it in "
              + supplement.resolve(license.id + ".txt")
              + ".");
    }
    texts.putAll(library.artifact() + "-" + library.version() + "/", legal);
    lines.add("%-84s %s\n".formatted(library.coordinates(), license.id));
  }

  Archive files() {
    Archive files = texts.inFolder("licenses");
    files.put("THIRD-PARTY-NOTICES.txt", HEADING + String.join("", lines));
    return files;
  }
}
