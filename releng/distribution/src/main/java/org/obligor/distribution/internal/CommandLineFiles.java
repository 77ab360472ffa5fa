package org.obligor.distribution.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.obligor.cli.internal.Main;
import picocli.AutoComplete;
import picocli.CommandLine;

/** What the command-line archive holds. */
final class CommandLineFiles {
  private static final String TARGET = "bundles/org.obligor.cli/target/";

  private CommandLineFiles() {}

  static Archive of(Build build) throws IOException {
    Archive files =
        launcher(build.root(), Files.readAllBytes(build.output(TARGET + "obligor.jar")));
    files.put("completion/obligor.bash", completion());
    for (String folder : List.of("docs", "examples", "releng/studies")) {
      files.putAll(
          folder + "/",
          Archive.of(build.root().resolve(folder)).without("(.*/)?(out|target)/.*|public-tables"));
    }
    for (String page : List.of("README.md", "reference/README.md")) {
      files.put(page, build.root().resolve(page));
    }
    files.putAll("", build.legalFiles(build.libraries(TARGET)));
    return files;
  }

  /**
   * For bash and zsh. Picocli offers the names of enum constants; users type them in lower case.
   */
  static String completion() {
    return Pattern.compile("(?<=_option_args=\\()[^)]*")
        .matcher(AutoComplete.bash("obligor", new CommandLine(Main.class)))
        .replaceAll(values -> values.group().toLowerCase(Locale.ROOT));
  }

  /** The start scripts, and all that they need. */
  static Archive launcher(Path root, byte[] jar) throws IOException {
    Archive scripts = Archive.of(root.resolve("releng/launch"));
    Archive lib = new Archive();
    lib.put("obligor.jar", jar);
    lib.put("obligor.jar.sha256", lib.checksums());
    lib.putAll("", scripts.without("obligor.*"));
    Archive files = lib.inFolder("lib");
    files.putAll("bin/", scripts.only("obligor.*"));
    return files;
  }
}
