package org.obligor.ui.editor.wizard;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.obligor.engine.internal.data.DataException;
import org.obligor.ide.internal.starter.StarterModel;

/** What the wizard can offer for the paths that are typed in. */
sealed interface Preview {
  /** Nothing is wrong, but something is still to come. */
  record Waiting(String message) implements Preview {}

  record Refused(String reason) implements Preview {}

  record Ready(StarterModel starter, Path model) implements Preview {}

  /** Reads the whole data file. */
  static Preview of(String dataText, String sheet, String modelText) {
    if (dataText.isEmpty()) {
      return new Waiting(
          "Choose a CSV, Excel or Parquet file with headers and a row for each obligor.");
    }
    try {
      Path data = Path.of(dataText);
      Path model = Path.of(modelText);
      if (!data.isAbsolute() || !(Files.isRegularFile(data) || Files.isDirectory(data))) {
        return new Refused(
            "There is no file at " + dataText + ". Give its whole path, or browse for it.");
      }
      if (!model.isAbsolute() || !modelText.endsWith(".pdm")) {
        return new Refused("Give the whole path of the new model, ending in .pdm.");
      }
      StarterModel.requireFree(model);
      return new Ready(StarterModel.of(data, sheet.isEmpty() ? null : sheet, model), model);
    } catch (InvalidPathException | DataException e) {
      return new Refused(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Refused(
          "There is not enough memory for this file. Start from a part of its rows.");
    }
  }

  /** Beside the data file and named after it, with a number if that name is taken. */
  static String modelFor(String dataText) {
    if (dataText.isEmpty()) {
      return "";
    }
    String stem = dataText.replaceFirst("\\.[^./\\\\]*$", "");
    String model = stem + ".pdm";
    for (int number = 2; new File(model).exists(); number++) {
      model = stem + "-" + number + ".pdm";
    }
    return model;
  }
}
