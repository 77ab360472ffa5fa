package org.obligor.workflow.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.InputFile;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.results.ResultFormat;

/**
 * A model that has been run, with all that went into the run.
 *
 * @param stored the fit file that was used; null if the steps learned from the data at hand
 * @param notes sentences on the files and the fit
 */
public record Scoring(
    ModelFile model,
    Request request,
    @Nullable FitFile stored,
    List<InputFile> inputs,
    List<String> notes,
    Run run) {
  /**
   * Reads the data, and runs the model. Writes nothing.
   *
   * @throws ModelException if the model has errors
   * @throws UsageException if the request does not suit the model
   * @throws DataException if a data or fit file cannot be used
   * @throws CancellationException if the request's monitor says so
   */
  public static Scoring of(ModelFile model, Request request) {
    return of(model, request, null);
  }

  /** The same. Where no fit file is used, the steps that an earlier fit has are taken from it. */
  public static Scoring of(ModelFile model, Request request, @Nullable Fit earlier) {
    return new Preparation(model, request).score(earlier, null);
  }

  /** The same, by a fit that has been read already. */
  public static Scoring by(FitFile fit, ModelFile model, Request request) {
    return new Preparation(model, request, fit).score(null, null);
  }

  /** The same as a new scoring, and faster by what the model and its data have left unchanged. */
  public Scoring again(ModelFile edited, Request asked) {
    return new Preparation(edited, asked).score(null, run);
  }

  /** A sentence on where the fitted parameters came from. */
  public String fitInWords() {
    if (stored != null) {
      return "Used the fit file " + stored.file() + "; nothing was learned from these rows.";
    }
    int steps = run.fit().steps().size();
    return steps == 0
        ? "The model has nothing to fit."
        : "Fitted " + Words.count(steps, "step") + " on these rows; no fit file was used.";
  }

  /** Without a fit file, the SHA-256 is that of the file which {@link #writeFit} would write. */
  public String fitDigest() {
    return String.valueOf(Provenance.ofFit(this).get("sha256"));
  }

  /** Other rows under the same fit, parameters and tables. */
  public Run on(Table portfolio) {
    return run.on(portfolio);
  }

  /** Writes results.csv and run.json into the folder. */
  public void writeResults(Path folder) {
    try (ResultFiles files = new ResultFiles(folder, ResultFormat.CSV)) {
      Portions.whole(this, files);
      files.commit(null, Map.of());
    }
  }

  /** The text of validation.json. */
  public String validationRecord(Verdicts verdicts) {
    return Json.text(new ValidationRecord(this, verdicts).fields());
  }

  /** Writes validation.json and junit.xml into the folder. */
  public void writeVerdicts(Verdicts verdicts, Path folder) {
    try (OutputFiles files = outputs()) {
      files.add(
          folder.resolve("validation.json"),
          out -> Json.write(new ValidationRecord(this, verdicts).fields(), out));
      files.add(
          folder.resolve("junit.xml"),
          out -> new JUnitReport(model, verdicts, Summary.of(run).all().failed()).write(out));
      files.commit();
    }
  }

  /**
   * Freezes what was learned.
   *
   * @throws DataException if a step that had rows could not be fitted
   */
  public void writeFit(Path file) {
    requireFitted();
    try (OutputFiles files = outputs()) {
      files.add(file, out -> FitWriter.write(this, out));
      FitFile.requireReplaceable(file);
      files.commit();
    }
  }

  /** What {@link #writeFit} would write. */
  public byte[] fitBytes() {
    requireFitted();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      FitWriter.write(this, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private void requireFitted() {
    for (MethodCall call : run.plan().fittedSteps().keySet()) {
      FittedStep step = run.learned(call);
      if (step.failure() != null && step.rows() > 0) {
        throw new DataException(
            model.file().toString(),
            call.origin().line(),
            call.name() + " could not be fitted: " + step.failure() + ". No fit file was written.");
      }
    }
  }

  /** For writing without harm to what this run has read. */
  public OutputFiles outputs() {
    return new OutputFiles(
        Stream.concat(
                Stream.concat(
                    Stream.of(model.file()), Stream.ofNullable(stored).map(FitFile::file)),
                inputs.stream().map(InputFile::file))
            .toList());
  }
}
