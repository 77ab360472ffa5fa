package org.obligor.distribution.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The p2 repository that Tycho built, less what tells one build from the next. It has every bundle
 * of every IDE.
 */
final class UpdateSite {
  private static final Pattern ARTIFACT =
      Pattern.compile(
          "(?s)<artifact classifier='([^']*)' id='([^']*)' version='([^']*)'>.*?</artifact>");

  private final Build build;
  private final Path folder;
  private final Archive built;
  private final String index;

  UpdateSite(Build build) throws IOException {
    this.build = build;
    folder = build.output("releng/product/target/repository");
    built = Archive.of(folder);
    index = Archive.unzip(built.bytes("artifacts.jar")).text("artifacts.xml");
  }

  /** The licence, and the notices of all bundles. */
  Archive legalFiles() throws IOException {
    return build.legalFiles(
        ARTIFACT
            .matcher(index)
            .results()
            .filter(artifact -> artifact.group(1).equals("osgi.bundle"))
            .map(this::origin)
            .toList());
  }

  /**
   * A library's jar in Maven's repository, from before any wrapping. Obligor's own are those of the
   * site.
   */
  private Path origin(MatchResult bundle) {
    String maven = bundle.group().contains("'maven-wrapped-groupId'") ? "maven-wrapped-" : "maven-";
    String group = property(bundle, maven + "groupId");
    return group.equals("org.obligor")
        ? folder.resolve("plugins/" + fileName(bundle) + ".jar")
        : new Library(
                build.repository(),
                group,
                property(bundle, maven + "artifactId"),
                property(bundle, maven + "version"))
            .file("jar");
  }

  private static String property(MatchResult artifact, String name) {
    Matcher value =
        Pattern.compile("name='" + name + "' value='([^']*)'").matcher(artifact.group());
    if (!value.find()) {
      throw new Refusal(
          "The licence of "
              + fileName(artifact)
              + " is unknown, as the update site gives no "
              + name
              + ".");
    }
    return value.group(1);
  }

  private static String fileName(MatchResult artifact) {
    return artifact.group(2) + "_" + artifact.group(3);
  }

  Archive files() throws IOException {
    Archive files = built.only("(plugins|features)/.*");
    // These hold the start scripts, with the times at which they were checked out.
    for (String name : built.only("binary/.*").names()) {
      files.put(name, Archive.unzip(built.bytes(name)).zip(build.time()));
    }
    String artifacts =
        ARTIFACT
            .matcher(index)
            .replaceAll(
                artifact ->
                    Matcher.quoteReplacement(
                        artifact.group(1).equals("binary")
                            ? describing(
                                artifact.group(), files.bytes("binary/" + fileName(artifact)))
                            : artifact.group()));
    files.put("artifacts.jar", settled("artifacts.xml", artifacts));
    files.put(
        "content.jar",
        settled("content.xml", Archive.unzip(built.bytes("content.jar")).text("content.xml")));
    return files;
  }

  private static String describing(String artifact, byte[] contents) {
    return Pattern.compile("(?<=name='download\\.checksum\\.)([^']*)' value='[^']*")
        .matcher(artifact.replaceAll("(?<=\\.size' value=')\\d+", String.valueOf(contents.length)))
        .replaceAll(sum -> sum.group(1) + "' value='" + Archive.digest(sum.group(1), contents));
  }

  /** Without the clock, and the name of the builder's mirror. */
  private byte[] settled(String name, String xml) throws IOException {
    Archive jar = new Archive();
    jar.put(
        name,
        xml.replaceAll(
                "(?<=name='p2\\.timestamp' value=')\\d+",
                String.valueOf(build.time().toEpochMilli()))
            .replaceAll("(?m)^ *<property name='maven-repository'.*\\R", "")
            .replaceAll("<properties size='\\d+'>", "<properties>"));
    return jar.zip(build.time());
  }
}
