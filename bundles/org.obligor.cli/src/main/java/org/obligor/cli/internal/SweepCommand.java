package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.text.Words;
import org.obligor.report.internal.ChartFile;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.workflow.internal.ParameterSweep;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.SweepRequest;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = "Tabulates and charts the PD against a parameter, as sweep.csv and sweep.svg.")
final class SweepCommand extends DataCommand {
  // A third dot could belong to either end.
  private static final Pattern RANGE = Pattern.compile("([^=]+)=(.*[^.])\\.\\.([^.].*)");

  @Option(
      names = "--vary",
      paramLabel = "PARAMETER=FROM..TO",
      required = true,
      order = 1,
      description = "The parameter and its range, such as carbon_price=0..200 or rate=1%%..5%%.")
  private String vary = "";

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 2,
      description = "How many equal steps lead from one end to the other (default: 10).")
  private int steps = 10;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      order = 3,
      description = "Takes the other parameters from this scenario.")
  private @Nullable String scenario;

  @Option(
      names = "--obligor",
      paramLabel = "KEY",
      order = 4,
      description = "Shows one obligor (default: the whole portfolio).")
  private @Nullable String obligor;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 5,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Override
  public Integer call() {
    Matcher range = RANGE.matcher(vary);
    if (!range.matches()) {
      throw new UsageException(
          "--vary takes PARAMETER=FROM..TO, such as rate=0.5%..5%, not "
              + Words.quoted(vary)
              + ".");
    }
    SweepRequest asked =
        new SweepRequest(
            range.group(1).strip(),
            range.group(2).strip(),
            range.group(3).strip(),
            steps,
            scenario,
            obligor);
    Scoring scoring = score();
    ParameterSweep sweep = ParameterSweep.of(scoring, asked, monitor());
    Path table = folder.resolve("sweep.csv");
    Path chart = folder.resolve("sweep.svg");
    try (OutputFiles files = scoring.outputs()) {
      files.add(table, sweep::writeCsv);
      files.add(chart, out -> out.write(ChartFile.svg(sweep.chart()).getBytes(UTF_8)));
      files.commit();
    }
    SummaryPrinter printer = new SummaryPrinter(scoring, Summary.of(scoring.run()), out());
    printer.printHeading();
    printer.printTroubles();
    out().println(sweep.table().title());
    new ExhibitPrinter(out()).print(sweep.table());
    sweep.notes().forEach(out()::println);
    out().println("Wrote " + table + " and " + chart + ".");
    return sweep.hasFailures() ? Exit.ROWS_FAILED : Exit.FINE;
  }
}
