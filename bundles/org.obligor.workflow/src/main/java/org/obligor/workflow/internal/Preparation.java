package org.obligor.workflow.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.account.FitNotes;
import org.obligor.engine.internal.data.Dataset;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Graph;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.plan.Node;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.run.Fit;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Settings;
import org.obligor.engine.internal.text.Spelling;
import org.obligor.engine.internal.text.Words;
import org.obligor.tables.internal.DatasetReader;
import org.obligor.tables.internal.Source;

/** A request that has been checked against its model, with the fit file read but not the data. */
final class Preparation {
  private final ModelFile model;
  private final Request request;
  private final Plan plan;
  private final Map<Named, Node> overrides;
  private final @Nullable FitFile stored;
  private final DatasetReader reader;

  Preparation(ModelFile model, Request request) {
    this(model, request, null);
  }

  /** A fit that is given stands in for the request's fit file. */
  Preparation(ModelFile model, Request request, @Nullable FitFile given) {
    this.model = model;
    this.request = request;
    plan = model.plan();
    overrides = Overrides.of(model, request.parameters());
    checkPaths(plan, request.data());
    checkRows(plan, request.rows().keySet());
    stored =
        Optional.ofNullable(given)
            .or(() -> request.fitFileOf(model).map(FitFile::read))
            .map(fit -> fit.requireFitOf(plan))
            .orElse(null);
    reader = new DatasetReader(this::source, request.monitor(), request.threads());
  }

  Source source(Schema schema) {
    return request.source(model, schema);
  }

  boolean learnsNothing() {
    return stored != null || plan.fittedSteps().isEmpty();
  }

  /**
   * Reads all data, and runs the model.
   *
   * @param earlier gives its steps, where no fit file is used
   * @param precedent gives what has not changed since
   */
  Scoring score(@Nullable Fit earlier, @Nullable Run precedent) {
    Dataset data = reader.read(plan, optional());
    Settings settings = settings(request.monitor());
    Fit given = stored == null ? earlier : stored.fit();
    return scoring(
        precedent == null
            ? new Run(plan, data, settings, given)
            : precedent.again(plan, data, settings, given));
  }

  void readInBatches(int rows, Consumer<Dataset> batches) {
    reader.readInBatches(plan, optional(), rows, batches);
  }

  /** Known from the first batch on. */
  int portfolioRows() {
    return reader.files().get(0).rows();
  }

  /** Without reports of its steps, which would come anew with each batch. */
  Run runQuietly(Dataset batch) {
    return new Run(
        plan, batch, settings(request.monitor().quiet()), stored == null ? null : stored.fit());
  }

  Scoring scoring(Run run) {
    Stream<String> onFit = stored == null ? FitNotes.of(run).stream() : otherSettings(stored, run);
    return new Scoring(
        model,
        request,
        stored,
        reader.files(),
        Stream.concat(reader.notes().stream(), onFit).toList(),
        run);
  }

  private Set<Field> optional() {
    return stored != null ? plan.onlyForFitting() : Set.of();
  }

  private Settings settings(Monitor monitor) {
    return new Settings(overrides, request.asOf(), request.threads(), monitor);
  }

  static Stream<String> otherSettings(FitFile stored, Run run) {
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

  private static Schema schema(Plan plan, String name) {
    List<String> names = plan.schemas().stream().map(Schema::name).toList();
    if (!names.contains(name)) {
      throw new UsageException(
          "The model has no portfolio or table '"
              + Words.oneLine(name)
              + "'. "
              + Spelling.didYouMean(name, names, "It has " + Words.all(names) + "."));
    }
    return plan.schemas().get(names.indexOf(name));
  }

  private static void checkRows(Plan plan, Set<String> tables) {
    for (String name : tables) {
      if (!schema(plan, name).placeholders().isEmpty()) {
        throw new UsageException(
            "The table "
                + name
                + " has one file per obligor, so its rows cannot come from memory. Declare it with"
                + " 'by'.");
      }
    }
  }

  static void checkPaths(Plan plan, Map<String, String> paths) {
    paths.forEach(
        (name, path) -> {
          Schema schema = schema(plan, name);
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
}
