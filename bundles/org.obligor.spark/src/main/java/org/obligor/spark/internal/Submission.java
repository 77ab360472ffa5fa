package org.obligor.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.InputFile;
import org.obligor.tables.internal.results.ResultFormat;
import org.obligor.workflow.internal.FrozenModel;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One run from files to files. */
@Command(
    name = "spark-submit obligor-spark.jar",
    description = "Applies a fitted model on Spark, and writes the results and run.json.",
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Fine, also with warnings",
      "1:The model or the data is wrong, or Spark gave up",
      "2:Wrong usage",
      "3:Finished, but some rows failed"
    })
final class Submission {
  @Parameters(paramLabel = "MODEL", description = "The model file, on the driver.")
  private Path model = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to (default: out).")
  private String folder = "out";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the results: csv (the default), parquet or json.")
  private ResultFormat format = ResultFormat.CSV;

  @Option(
      names = "--data",
      paramLabel = "TABLE=FILE",
      description = "Reads the portfolio or a table from another file or folder.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "PARAMETER=VALUE",
      description = "Gives a parameter another value.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--as-of",
      paramLabel = "DATE",
      description = "Stands in for the model's valuation date.")
  private @Nullable LocalDate asOf;

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Uses this fit file, on the driver, in place of the model's own.")
  private @Nullable Path fitFile;

  @SuppressWarnings("UnusedVariable") // picocli acts on it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  private boolean help;

  /** Spark is asked for only once the model has passed its checks. */
  Summary run(Supplier<Cluster> starting, PrintWriter out, PrintWriter err) {
    if (format == ResultFormat.XLSX) {
      throw new UsageException("On Spark, --format is csv, parquet or json.");
    }
    Map<String, String> paths = Request.pairs("--data", data);
    Recipe recipe = Recipe.read(model, fitFile).with(Request.pairs("--set", parameters), asOf);
    FrozenModel frozen = recipe.compile(paths);
    Scorer.reach(frozen);
    frozen
        .model()
        .compiled()
        .diagnostics()
        .forEach(warning -> err.println(ModelFile.describe(model, warning)));
    Cluster cluster = starting.get();
    Plan plan = frozen.model().plan();
    Map<Schema, FileInput> inputs = new LinkedHashMap<>();
    plan.schemas()
        .forEach(
            schema ->
                inputs.put(
                    schema,
                    FileInput.of(cluster, frozen.model(), schema, paths.get(schema.name()))));
    List<String> read =
        Stream.concat(
                inputs.values().stream().map(FileInput::file),
                Stream.of(recipe.modelFile(), recipe.fitFile()).filter(Objects::nonNull))
            .toList();
    try (ResultFolder files = new ResultFolder(cluster, folder, format, read)) {
      Scorer scorer =
          new Scorer(cluster, recipe, frozen, schema -> requireNonNull(inputs.get(schema)));
      Summary summary = Totals.of(scorer.results(), frozen.blank());
      if (summary.all().rows() != scorer.rows(plan.portfolio())) {
        throw new IllegalStateException("rows were lost or doubled");
      }
      String digest = files.write(scorer.results());
      List<InputFile> described = new ArrayList<>();
      inputs.forEach(
          (schema, input) -> described.add(input.describe(schema.name(), scorer.rows(schema))));
      files.commit(
          record ->
              frozen.writeRecord(
                  described,
                  summary,
                  format,
                  digest,
                  Map.of("spark", Map.of("version", cluster.spark().version())),
                  record));
      out.println(
          "%s %s: %s from %s."
              .formatted(
                  plan.name(),
                  plan.version(),
                  Words.count(summary.all().rows(), "row"),
                  described.get(0).file()));
      out.println(
          frozen
              .fit()
              .map(fit -> "Used the fit file " + fit.file() + ".")
              .orElse("The model has nothing to fit."));
      print(summary, scorer.notes(), out);
      return summary;
    } catch (IOException e) {
      throw new DataException(
          folder, "This cannot be written: " + Words.oneLine(String.valueOf(e.getMessage())) + ".");
    }
  }

  private void print(Summary summary, List<String> notes, PrintWriter out) {
    for (Summary.Group segment : summary.segments()) {
      out.println(
          "Segment %s: %s, %s failed%s."
              .formatted(
                  segment.name(),
                  Words.count(segment.rows(), "row"),
                  Numbers.count(segment.failed()),
                  Double.isNaN(segment.meanPd())
                      ? ""
                      : ", mean PD " + Numbers.percent(segment.meanPd(), 3)));
    }
    Stream.concat(summary.notes().stream(), notes.stream()).forEach(out::println);
    if (summary.warnings() > 0) {
      out.println("The results warn of " + Words.count(summary.warnings(), "row") + ".");
    }
    if (summary.all().failed() > 0) {
      out.println(Words.count(summary.all().failed(), "row") + " failed:");
      summary.firstFailed().forEach(message -> out.println("  " + message));
    }
    out.println("Wrote %s/%s and %s/run.json.".formatted(folder, format.fileName(), folder));
  }
}
