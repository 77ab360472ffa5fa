package org.obligor.workflow.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.FileFaults;

/**
 * A fit as it was read from its file. The file is data only. The settings are the parameters that
 * were set when it was made, as it spells them. The inputs are the digests of the files that it was
 * made from.
 */
public record FitFile(
    Path file, String sha256, Fit fit, Map<String, String> settings, Set<String> inputs) {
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
    FitFile read = FitParser.parse(file, bytes);
    List<String> mismatches = read.fit.mismatches(plan);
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
    return read;
  }

  /** Refuses to let a fit take the place of any other kind of file. */
  static void requireReplaceable(Path file) {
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
