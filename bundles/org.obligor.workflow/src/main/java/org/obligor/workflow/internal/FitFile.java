package org.obligor.workflow.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.FileFaults;
import org.obligor.tables.internal.InputFile;

/**
 * A fit as it was read from its file. The file is data only. The settings are the parameters that
 * were set when it was made, as it spells them; the sample is what it was made from.
 */
public record FitFile(
    Path file, String sha256, Fit fit, Map<String, String> settings, List<InputFile> sample) {
  static final String FORMAT = "obligor-fit";

  /**
   * Whatever model it belongs to.
   *
   * @throws DataException if the file is damaged or of a later format
   */
  public static FitFile read(Path file) {
    return of(file, bytes(file));
  }

  /** A fit that was read from elsewhere. The path names it in messages. */
  public static FitFile of(Path file, byte[] bytes) {
    return FitParser.parse(file, bytes);
  }

  public static byte[] bytes(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }

  /**
   * This fit.
   *
   * @throws DataException if it is not a fit of the plan
   */
  FitFile requireFitOf(Plan plan) {
    List<String> mismatches = fit.mismatches(plan);
    if (!mismatches.isEmpty()) {
      throw new DataException(
          file.toString(),
          "This fit does not belong to the model as it is now: %s%s. Fit again with 'obligor fit', or ignore the file with --refit."
              .formatted(
                  mismatches.get(0),
                  mismatches.size() > 1
                      ? " (and " + Words.count(mismatches.size() - 1, "more step") + ")"
                      : ""));
    }
    return this;
  }

  /** Refuses to let a fit take the place of any other kind of file. */
  public static void requireReplaceable(Path file) {
    if (!Files.isRegularFile(file) || file.toString().endsWith(".fit.json")) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(4096), UTF_8);
      if (!start.isEmpty() && !start.contains('"' + FORMAT + '"')) {
        throw new DataException(
            file.toString(), "This is not a fit file, and is not overwritten. Write elsewhere.");
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
