package org.obligor.workflow.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.FileFaults;

/** A fit as it was read from its file. The file is data only. */
public record FitFile(Path file, String sha256, Fit fit) {
  static final String FORMAT = "obligor-fit";

  /**
   * @throws DataException if the file is damaged, of a later format, or not a fit of this plan
   */
  static FitFile read(Path file, Plan plan) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    Fit fit = FitParser.parse(file, bytes);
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
    return new FitFile(file, Sha256.of(bytes), fit);
  }
}
