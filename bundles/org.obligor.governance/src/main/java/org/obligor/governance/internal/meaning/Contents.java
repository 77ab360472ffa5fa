package org.obligor.governance.internal.meaning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.tables.internal.DatasetReader;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/**
 * All that a sign-off is about.
 *
 * @param model the text's meaning and prose
 * @param tables those marked part_of_model
 * @param fit the fitted steps and their sample
 */
public record Contents(Clause model, Clause tables, Clause fit) {
  /** What was run. Without a fit file, the fit is the one that these rows give. */
  public static Contents of(Scoring scoring) {
    Run run = scoring.run();
    FitFile stored = scoring.stored();
    return of(
        scoring.model(),
        schema ->
            schema.equals(run.plan().portfolio())
                ? run.data().portfolio()
                : run.data().table(schema.name()),
        stored == null ? Figures.fit(run.fit(), scoring.inputs(), Map.of()) : fit(stored));
  }

  /**
   * What is stored. Reads no portfolio.
   *
   * @param request may name other files for the fit and for tables
   */
  public static Contents read(ModelFile model, Request request) {
    return of(
        model,
        new DatasetReader(schema -> request.source(model, schema), request.monitor())::table,
        request.fitFileOf(model).map(FitFile::read).map(Contents::fit).orElse(List.of()));
  }

  private static List<Clause> fit(FitFile file) {
    return Figures.fit(file.fit(), file.sample(), file.settings());
  }

  private static Contents of(ModelFile model, Function<Schema, Table> reader, List<Clause> fit) {
    List<Clause> tables =
        model.plan().schemas().stream()
            .filter(Schema::partOfModel)
            .map(schema -> Figures.table(schema, reader.apply(schema)))
            .toList();
    return new Contents(
        new Declarations(model.compiled()).all(),
        Clause.of("tables", tables),
        Clause.of("fit", fit));
  }

  public Digests digests() {
    return new Digests(
        digest(model.canonical()),
        tables.parts().isEmpty() ? Digests.NONE : digest(tables.canonical()),
        digest(model.prose().sorted().collect(Collectors.joining("\n"))),
        fit.parts().isEmpty() ? Digests.NONE : digest(fit.canonical()));
  }

  private static String digest(String text) {
    return Sha256.of(("obligor canonical form " + Digests.FORM + "\n" + text).getBytes(UTF_8));
  }
}
