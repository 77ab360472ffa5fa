package org.obligor.distribution.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** A release in Maven's local repository. */
record Library(Path repository, String group, String artifact, String version) {
  static Library at(Path repository, Path jar) {
    Path place = repository.relativize(jar);
    int depth = place.getNameCount();
    return new Library(
        repository,
        place.subpath(0, depth - 3).toString().replace(File.separatorChar, '.'),
        place.getName(depth - 3).toString(),
        place.getName(depth - 2).toString());
  }

  String coordinates() {
    return group + ":" + artifact + ":" + version;
  }

  Path file(String extension) {
    return repository.resolve(
        Path.of(
            group.replace('.', '/'),
            artifact,
            version,
            artifact + "-" + version + "." + extension));
  }

  /** The names of the licences to choose from, as its POM or the nearest parent gives them. */
  List<String> licenses() throws IOException {
    Model pom;
    try (InputStream in = Files.newInputStream(file("pom"))) {
      pom = new MavenXpp3Reader().read(in, false);
    } catch (XmlPullParserException e) {
      throw new IOException(file("pom") + ": " + e.getMessage(), e);
    }
    Parent parent = pom.getParent();
    return pom.getLicenses().isEmpty() && parent != null
        ? new Library(repository, parent.getGroupId(), parent.getArtifactId(), parent.getVersion())
            .licenses()
        : pom.getLicenses().stream().map(license -> String.valueOf(license.getName())).toList();
  }
}
