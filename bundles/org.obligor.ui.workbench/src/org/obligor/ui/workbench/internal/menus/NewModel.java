package org.obligor.ui.workbench.internal.menus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IPath;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.ui.workbench.Opener;
import org.obligor.ui.workbench.internal.Failures;

/** Writes the first lines of a model, named after its file, and opens it. */
public final class NewModel {
  private NewModel() {}

  public static void create(Path file) {
    String name =
        Pattern.compile("[^A-Za-z0-9]+")
            .splitAsStream(IPath.fromPath(file).removeFileExtension().lastSegment())
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    try {
      String text =
          """
          language 1

          /** What this model is for. */
          model %s version "0.1"

          // Name your data file here. Between the braces, Edit > Complete then offers its columns.
          portfolio obligors from "obligors.csv" {
            key name: text
          }

          segment everyone otherwise {
            pd = 1%%
          }
          """
              .formatted(name.matches("[A-Z].*") ? name : "Model" + name);
      OutputFiles.save(file, text.getBytes(UTF_8));
      Opener.open(file);
    } catch (DataException e) {
      Failures.tell("Cannot write " + file, e);
    }
  }
}
