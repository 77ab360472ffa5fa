package org.obligor.workflow.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.MethodCall;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Settings;
import org.obligor.tables.internal.InputFile;
import org.obligor.tables.internal.results.ResultFormat;

/**
 * A model that has nothing left to learn, for rows that its caller reads. Safe for several threads.
 */
public final class FrozenModel {
  private final ModelFile model;
  private final Request request;
  private final @Nullable FitFile stored;
  private final Map<Named, Node> overrides;
  private final Run blank;

  /**
   * Reads no file: the fit comes as the bytes of the request's fit file.
   *
   * @throws ModelException if the model has errors
   * @throws UsageException if the request does not suit the model
   * @throws DataException if the fit does not, or is needed and not given
   */
  public FrozenModel(ModelFile model, Request request, byte @Nullable [] fit) {
    this.model = model;
    this.request = request;
    Plan plan = model.plan();
    overrides = Overrides.of(model, request.parameters());
    Preparation.checkPaths(plan, request.data());
    if (fit == null && !plan.fittedSteps().isEmpty()) {
      MethodCall first = plan.fittedSteps().keySet().iterator().next();
      throw new DataException(
          model.file().toString(),
          first.origin().line(),
          first.name()
              + " has yet to learn from data, and there is no fit file. Write one with 'obligor"
              + " fit'.");
    }
    stored =
        fit == null
            ? null
            : FitFile.of(Objects.requireNonNullElse(request.fitFile(), model.fitFile()), fit)
                .requireFitOf(plan);
    Map<String, Table> tables = new HashMap<>();
    for (Join join : plan.tables()) {
      if (!join.table().placeholders().isEmpty()) {
        throw new DataException(
            model.file().toString(),
            "The table %s has a file for each obligor, which a cluster does not read. Put the rows into one table, and join it with 'by'."
                .formatted(join.table().name()));
      }
      tables.put(join.table().name(), Table.blankRow(join.table(), "", 0));
    }
    blank = on(new Dataset(Table.blankRow(plan.portfolio(), "", 0), tables), Monitor.SILENT);
  }

  public ModelFile model() {
    return model;
  }

  public Optional<FitFile> fit() {
    return Optional.ofNullable(stored);
  }

  /** Columns that the portfolio may lack. */
  public Set<Field> optional() {
    return stored == null ? Set.of() : model.plan().onlyForFitting();
  }

  /** On the caller's thread. */
  public Run on(Dataset data, Monitor monitor) {
    return new Run(
        model.plan(),
        data,
        new Settings(overrides, request.asOf(), 1, monitor),
        stored == null ? null : stored.fit());
  }

  /** A run on one row of gaps, which has the columns and the constants of any other. */
  public Run blank() {
    return blank;
  }

  /** Sentences on the fit. */
  public List<String> notes() {
    return stored == null ? List.of() : Preparation.otherSettings(stored, blank).toList();
  }

  /** Writes run.json for results that were computed elsewhere. */
  public void writeRecord(
      List<InputFile> inputs,
      Summary summary,
      ResultFormat format,
      String resultsDigest,
      Map<String, ?> more,
      OutputStream out)
      throws IOException {
    Scoring scoring = new Scoring(model, request, stored, inputs, List.of(), blank);
    new RunRecord(scoring, summary, Provenance.ofFit(scoring))
        .write(format, resultsDigest, more, out);
  }
}
