package org.obligor.distribution.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.obligor.workflow.internal.Tool;

/** Fills dist/. Its arguments are the root of the checkout, and the flags of releng/package. */
final class Release {
  private static final String SUMS = "SHA256SUMS";

  private final Build build;
  private final Archive files = new Archive();

  private Release(Build build) {
    this.build = build;
  }

  public static void main(String[] arguments) {
    try {
      Release release = new Release(Build.in(Path.of(arguments[0])));
      List<String> flags = List.of(arguments);
      release.addCommandLine();
      if (!flags.contains("--cli")) {
        release.addIdes();
      }
      if (flags.contains("--spark")) {
        release.addSpark();
      }
      release.write();
    } catch (Refusal | IOException e) {
      System.err.println("package: " + (e instanceof Refusal ? e.getMessage() : e));
      System.exit(1);
    }
  }

  private void addCommandLine() throws IOException {
    String name = "obligor-cli-" + Tool.VERSION;
    files.put(name + ".tar.gz", CommandLineFiles.of(build).inFolder(name).tarGz(build.time()));
  }

  private void addIdes() throws IOException {
    UpdateSite site = new UpdateSite(build);
    Archive legal = site.legalFiles();
    Archive repository = site.files();
    repository.putAll("", legal);
    files.put("obligor-update-site-" + Tool.VERSION + ".zip", repository.zip(build.time()));

    String name = "obligor-ide-" + Tool.VERSION;
    for (Ide ide : Ide.values()) {
      Archive product = ide.files(build).inFolder(name);
      product.putAll(name + "/", legal);
      if (ide == Ide.WINDOWS) {
        files.put(name + "-" + ide.platform + ".zip", product.zip(build.time()));
      } else {
        files.put(name + "-" + ide.platform + ".tar.gz", product.tarGz(build.time()));
      }
    }
  }

  private void addSpark() throws IOException {
    String target = "bundles/org.obligor.spark/target/";
    String name = "obligor-spark-" + Tool.VERSION;
    files.put(name + ".jar", build.output(target + "obligor-spark.jar"));
    files.put(name + "-licenses.zip", build.legalFiles(build.libraries(target)).zip(build.time()));
  }

  /** Replaces the release before, so that the checksums cover all that is there. */
  private void write() throws IOException {
    Path dist = Files.createDirectories(build.root().resolve("dist"));
    try (DirectoryStream<Path> older =
        Files.newDirectoryStream(dist, "obligor-*.{tar.gz,zip,jar}")) {
      for (Path file : older) {
        Files.delete(file);
      }
    }
    files.put(SUMS, files.checksums());
    for (String name : files.names()) {
      Files.write(dist.resolve(name), files.bytes(name));
      System.out.println("Wrote dist/" + name);
    }
  }
}
