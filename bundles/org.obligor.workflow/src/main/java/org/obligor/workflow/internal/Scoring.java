package org.obligor.workflow.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.FitNotes;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.run.FittedStep;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Settings;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.DatasetReader;
import org.obligor.tables.internal.InputFile;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.tables.internal.results.SummaryBlock;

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
    return of(model, request, earlier, null);
  }

  /** The same as a new scoring, and faster by what the model and its data have left unchanged. */
  public Scoring again(ModelFile edited, Request asked) {
    return of(edited, asked, null, run);
  }

  private static Scoring of(
      ModelFile model, Request request, @Nullable Fit earlier, @Nullable Run precedent) {
    Plan plan = model.plan();
    Settings settings = settings(model, request);
    checkPaths(plan, request.data());
    FitFile stored = request.fitFileOf(model).map(file -> FitFile.read(file, plan)).orElse(null);
    DatasetReader reader =
        new DatasetReader(
            schema -> request.source(model, schema), request.monitor(), request.threads());
    Dataset data = reader.read(plan, stored != null ? plan.onlyForFitting() : Set.of());
    Fit given = stored == null ? earlier : stored.fit();
    Run run =
        precedent == null
            ? new Run(plan, data, settings, given)
            : precedent.again(plan, data, settings, given);
    Stream<String> onFit = stored == null ? FitNotes.of(run).stream() : otherSettings(stored, run);
    return new Scoring(
        model,
        request,
        stored,
        reader.files(),
        Stream.concat(reader.notes().stream(), onFit).toList(),
        run);
  }

  private static Settings settings(ModelFile model, Request request) {
    return new Settings(
        Overrides.of(model, request.parameters()),
        request.asOf(),
        request.threads(),
        request.monitor());
  }

  private static Stream<String> otherSettings(FitFile stored, Run run) {
    Set<Node> feeding =
        Graph.upstreamWithFitting(
            run.plan().fittedSteps().keySet().stream()
                .flatMap(
                    call -> Stream.concat(call.inputs().stream(), call.fittingInputs().stream()))
                .toList());
    return run.plan().values(Named.Role.PARAMETER).stream()
        .filter(feeding::contains)
        .flatMap(
            parameter -> {
              String now = run.single(parameter).spell(0);
              String then = stored.settings().getOrDefault(parameter.name(), now);
              return then.equals(now)
                  ? Stream.empty()
                  : Stream.of(
                      "The fit was made with %s set to %s, but this run has %s. Set it again, or fit again."
                          .formatted(parameter.name(), Words.oneLine(then), Words.oneLine(now)));
            });
  }

  private static void checkPaths(Plan plan, Map<String, String> paths) {
    List<Schema> schemas = plan.schemas();
    List<String> names = schemas.stream().map(Schema::name).toList();
    paths.forEach(
        (name, path) -> {
          if (!names.contains(name)) {
            throw new UsageException(
                "The model has no portfolio or table '"
                    + Words.oneLine(name)
                    + "'. "
                    + Spelling.didYouMean(name, names, "It has " + Words.all(names) + "."));
          }
          Schema schema = schemas.get(names.indexOf(name));
          if (path.regionMatches(true, 0, "jdbc:", 0, 5)) {
            throw new UsageException(
                "A database's address does not belong on the command line. Write --data "
                    + name
                    + "=@warehouse, and set OBLIGOR_WAREHOUSE_URL.");
          }
          if (path.matches("@\\w+") && schema.selection().query() == null) {
            throw new UsageException(
                "The model has no query for " + name + ", so it cannot come from a database.");
          }
          if (path.isBlank()
              || (!schema.placeholders().isEmpty()
                  && !Set.copyOf(schema.placeholders())
                      .equals(Set.copyOf(Schema.placeholders(path))))) {
            throw new UsageException(
                "The path for "
                    + name
                    + " must be of the same form as "
                    + Words.quoted(schema.path())
                    + ".");
          }
        });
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
    writeResults(folder, ResultFormat.CSV, null, Map.of());
  }

  /** The same in any format, with history.csv if there is a past, and more fields for run.json. */
  public void writeResults(
      Path folder, ResultFormat format, @Nullable History past, Map<String, ?> more) {
    try (OutputFiles files = outputs()) {
      List<SummaryBlock> summary = format == ResultFormat.XLSX ? RunSummary.of(this) : List.of();
      String digest =
          files.add(
              folder.resolve(format.fileName()),
              out ->
                  format.write(
                      run.columns(),
                      IntStream.range(0, run.size()),
                      summary,
                      request.threads(),
                      out));
      Map<String, Object> fields = new LinkedHashMap<>(more);
      if (past != null) {
        String sha256 = files.add(folder.resolve(History.FILE), past::writeCsv);
        fields.put("history", Json.object("file", History.FILE, "sha256", sha256));
      }
      // Last, so that it is never there without what it describes.
      files.add(
          folder.resolve("run.json"),
          out -> new RunRecord(this).write(format, digest, fields, out));
      files.commit();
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
    for (MethodCall call : run.plan().fittedSteps().keySet()) {
      FittedStep step = run.learned(call);
      if (step.failure() != null && step.rows() > 0) {
        throw new DataException(
            model.file().toString(),
            call.origin().line(),
            call.name() + " could not be fitted: " + step.failure() + ". No fit file was written.");
      }
    }
    try (OutputFiles files = outputs()) {
      files.add(file, out -> FitWriter.write(this, out));
      FitFile.requireReplaceable(file);
      files.commit();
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
