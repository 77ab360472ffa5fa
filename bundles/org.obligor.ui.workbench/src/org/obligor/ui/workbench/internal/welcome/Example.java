package org.obligor.ui.workbench.internal.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.OutputFiles;
import org.osgi.framework.FrameworkUtil;

/** One of the project's examples, which the build copies into this bundle. */
public record Example(String folder, String title, String description) {
  private static final String ROOT = "/examples/";
  private static final String MODEL = "model.pdm";

  // The language's parser would take seconds to load, for two lines.
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:/\\*\\*((?:[^*]++|\\*(?!/))*+)\\*/\\s*)?^model\\s+(\\w+)", Pattern.MULTILINE);

  /** All of them, by title. */
  public static List<Example> bundled() throws IOException {
    var examples = new ArrayList<Example>();
    for (URL model : entries("", MODEL)) {
      try (InputStream in = model.openStream()) {
        examples.add(
            of(
                IPath.forPosix(model.getPath()).segment(1),
                new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      }
    }
    examples.sort(Comparator.comparing(Example::title));
    return examples;
  }

  /**
   * Takes the title from the model's name, and the description from its doc comment's first
   * paragraph.
   */
  public static Example of(String folder, String modelText) {
    Matcher heading = HEADING.matcher(modelText);
    if (!heading.find()) {
      return new Example(folder, folder, "");
    }
    String description =
        Objects.toString(heading.group(1), "")
            .lines()
            .map(line -> line.replaceFirst("^\\s*\\*(?= |$)", "").strip())
            .dropWhile(String::isEmpty)
            .takeWhile(line -> !line.isEmpty())
            .collect(Collectors.joining(" "));
    return new Example(
        folder,
        heading.group(2).replaceAll("(?<=[a-z])(?=[A-Z])|_", " "),
        description.replace("`", ""));
  }

  /** Where the user's copies go. */
  public static Path userFolder() {
    return Path.of(System.getProperty("user.home"), "Obligor", "examples");
  }

  /**
   * Copies the example into a folder of its name. Files that are there already stay as the user
   * left them.
   *
   * @return the copy's model
   */
  public Path copyInto(Path parent) throws IOException {
    for (URL entry : entries(folder, "*")) {
      Path copy = parent.resolve(entry.getPath().substring(ROOT.length()));
      if (!entry.getPath().endsWith("/") && !Files.exists(copy)) {
        Files.createDirectories(copy.getParent());
        try (InputStream in = entry.openStream()) {
          OutputFiles.save(copy, in.readAllBytes());
        } catch (DataException e) {
          throw new IOException(e.problem(), e);
        }
      }
    }
    return parent.resolve(folder).resolve(MODEL);
  }

  private static List<URL> entries(String folder, String names) {
    var found = FrameworkUtil.getBundle(Example.class).findEntries(ROOT + folder, names, true);
    return found == null ? List.of() : Collections.list(found);
  }
}
