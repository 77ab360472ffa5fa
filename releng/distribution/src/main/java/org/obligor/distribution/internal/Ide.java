package org.obligor.distribution.internal;

import java.io.IOException;
import java.util.stream.Collectors;

/** The IDE for one kind of computer. */
enum Ide {
  LINUX("linux-x86_64", "linux/gtk/x86_64/obligor"),
  MACOS("macos-aarch64", "macosx/cocoa/aarch64/Obligor.app/Contents/Eclipse"),
  WINDOWS("windows-x86_64", "win32/win32/x86_64/obligor");

  private static final String CONFIGURATION = "configuration/config.ini";

  final String platform;
  private final String product;

  Ide(String platform, String product) {
    this.platform = platform;
    this.product = product;
  }

  Archive files(Build build) throws IOException {
    // The records of p2 hold the builder's clock and paths, and the IDE never reads them.
    Archive files =
        Archive.of(build.output("releng/product/target/products/obligor/" + product))
            .without("p2/.*|artifacts\\.xml|configuration/org\\.eclipse\\.update/.*");
    files.put(
        CONFIGURATION,
        files
            .text(CONFIGURATION)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .sorted()
            .collect(Collectors.joining("\n", "", "\n")));
    return files;
  }
}
