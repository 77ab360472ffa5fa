package org.obligor.api;

import java.nio.file.Path;
import java.util.List;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.workflow.internal.ModelFile;

/** A model without errors. Load it once, and run it as often as needed. */
public final class Model {
  private final ModelFile file;
  private final Plan plan;

  Model(ModelFile file) {
    this.file = file;
    plan = file.plan();
  }

  /** The name that the model declares. */
  public String name() {
    return plan.name();
  }

  /** The version that the model declares. */
  public String version() {
    return plan.version();
  }

  /** What the checks found doubtful. */
  public List<Problem> warnings() {
    return Problem.in(file);
  }

  /**
   * Learns from the data, whatever fit there is already. Writes nothing.
   *
   * @throws FileException if the data cannot be read, or a step cannot be fitted on them
   * @throws InvalidModelException if a parameter is set to a value that the model cannot take
   * @throws IllegalArgumentException if the options name a table or parameter that the model lacks,
   *     or give a parameter a value of another type
   */
  public Fit fit(RunOptions options) {
    return Calls.make(
        monitor ->
            new Fit(Path.of("fit in memory"), options.withRefit().score(file, monitor).fitBytes()));
  }

  /**
   * Computes the PDs. Unless the options say otherwise, it uses the model's fit file if there is
   * one, and else learns from the data at hand. Writes nothing.
   *
   * @throws FileException if the data cannot be read, or the fit is not one of this model
   * @throws InvalidModelException as for {@link #fit}
   * @throws IllegalArgumentException as for {@link #fit}, or if it would learn from a portfolio in
   *     memory without {@link RunOptions#withRefit}
   */
  public Results run(RunOptions options) {
    return Calls.make(monitor -> new Results(options.score(file, monitor)));
  }
}
