package org.obligor.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.governance.internal.signoff.ApprovedRun;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Computes the PDs, writes results.csv and run.json, and prints a summary.")
final class RunCommand extends DataCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 1,
      description = "The folder to write to (default: out).")
  private Path folder = Path.of("out");

  @Option(
      names = "--require-approval",
      order = 2,
      description = "Runs only what verify accepts, and refuses --set and --refit.")
  private boolean gate;

  @Option(
      names = "--signers",
      paramLabel = "FILE",
      order = 3,
      description = "The allowed signers, for --require-approval.")
  private @Nullable Path signers;

  @Override
  public Integer call() {
    if (gate != (signers != null)) {
      throw new UsageException("--require-approval and --signers go together.");
    }
    Scoring scoring;
    if (signers == null) {
      scoring = score();
      scoring.writeResults(folder);
    } else {
      ApprovedRun run = ApprovedRun.of(load(), request(), AllowedSigners.read(signers));
      scoring = run.scoring();
      printWarnings(scoring.model());
      run.writeResults(folder);
      out().println("Approved by " + run.standing().approvers() + ".");
    }
    Summary summary = Summary.of(scoring.run());
    new SummaryPrinter(scoring, summary, out()).printAll();
    out()
        .println(
            "Wrote " + folder.resolve("results.csv") + " and " + folder.resolve("run.json") + ".");
    return Exit.after(summary);
  }
}
