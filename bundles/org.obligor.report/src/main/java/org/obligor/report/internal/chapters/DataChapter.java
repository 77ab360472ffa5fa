package org.obligor.report.internal.chapters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.column.Cause;
import org.obligor.engine.internal.column.Column;
import org.obligor.engine.internal.data.Field;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.plan.Named;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.run.Status;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Words;
import org.obligor.engine.method.Kind;
import org.obligor.model.ColumnDefinition;
import org.obligor.model.DataSource;
import org.obligor.model.Exclusion;
import org.obligor.model.Imputation;
import org.obligor.model.RelatedTable;
import org.obligor.model.Valuation;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;
import org.obligor.tables.internal.InputFile;
import org.obligor.workflow.internal.FitFile;

/** What was read, and what became of its gaps and faults. */
record DataChapter(Subject subject, Draft draft) {
  private static final int MOST_FILES = 10;
  private static final int MOST_TROUBLES = 10;
  private static final int MOST_CONSTANTS = 500;

  void write() {
    draft.section("Sources");
    sources();
    draft.section("Columns");
    draft.say(
        "A missing cell is blank, or holds a value that the model declares as missing. An invalid"
            + " cell could not be read, and is never imputed.");
    for (Schema schema : subject.plan().schemas()) {
      columns(
          schema,
          subject.text().top(DataSource.class).stream()
              .filter(source -> source.getName().equals(schema.name()))
              .findFirst()
              .orElseThrow());
    }
    draft.section("Imputation");
    imputation();
    draft.section("Exclusions");
    exclusions();
    draft.section("Failed rows and warnings");
    troubles(Status.FAILED, subject.summary().all().failed(), "failed", "Rows without a PD");
    troubles(
        Status.WARNING,
        subject.summary().warnings(),
        "got a PD with a warning",
        "Rows with a warning");
    draft.bullets(subject.scoring().notes());
  }

  private void sources() {
    Summary summary = subject.summary();
    draft.say("The portfolio has ", subject.portfolio(), ".");
    subject
        .text()
        .top(Valuation.class)
        .forEach(valuation -> Markdown.write(subject.text().doc(valuation), draft));
    List<double[]> rules =
        subject.plan().values(Named.Role.EXCLUSION).stream()
            .map(rule -> subject.run().column(rule).numbers())
            .toList();
    Table portfolio = subject.run().data().portfolio();
    List<Column> read = portfolio.columns(subject.plan().portfolio().fields());
    Grid counts = new Grid().text("Rows").number("Count", "Share");
    Map<String, Long> rows = new LinkedHashMap<>();
    rows.put("Read", (long) summary.all().rows());
    rows.put(
        "With a missing cell",
        count(row -> read.stream().anyMatch(column -> isGap(column, row, false))));
    rows.put("With an imputed cell", (long) summary.imputedRows());
    rows.put(
        "Excluded from fitting and statistics",
        count(row -> rules.stream().anyMatch(rule -> rule[row] == 1)));
    rows.put("With a warning", (long) summary.warnings());
    rows.put("Failed, so without a PD", (long) summary.all().failed());
    rows.forEach(
        (name, count) ->
            counts.row(name, Numbers.count(count), Show.share(count, summary.all().rows())));
    draft.table("The rows of the portfolio. A row may count on several lines", counts);
    files("Files read in this run", subject.scoring().inputs());
    FitFile stored = subject.scoring().stored();
    if (stored != null) {
      files("Files that the frozen fit was learned from", stored.sample());
    }
  }

  private long count(IntPredicate test) {
    return IntStream.range(0, subject.run().size()).filter(test).count();
  }

  private static boolean isGap(Column column, int row, boolean invalid) {
    Cause cause = column.cause(row);
    return cause != null && cause.isInvalid() == invalid;
  }

  private void files(String caption, List<InputFile> all) {
    Grid grid = new Grid().text("Table", "File").number("Rows").text("SHA-256");
    all.stream()
        .collect(Collectors.groupingBy(InputFile::table, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (table, files) -> {
              files.stream()
                  .limit(MOST_FILES)
                  .forEach(
                      file ->
                          grid.row(
                              table,
                              Show.name(file.file()),
                              Numbers.count(file.rows()),
                              Text.code(file.sha256())));
              if (files.size() > MOST_FILES) {
                grid.row(
                    table,
                    Words.count(files.size() - MOST_FILES, "more file"),
                    Numbers.count(
                        files.stream().skip(MOST_FILES).mapToLong(InputFile::rows).sum()));
              }
            });
    draft.table(caption, grid);
  }

  private void columns(Schema schema, DataSource source) {
    boolean portfolio = schema.equals(subject.plan().portfolio());
    Table table =
        portfolio ? subject.run().data().portfolio() : subject.run().data().table(schema.name());
    ModelText text = subject.text();
    String title = (portfolio ? "portfolio " : "table ") + schema.name();
    draft.subheading("The " + title);
    Markdown.write(text.doc(source), draft);
    if (source instanceof RelatedTable related && !related.getJoins().isEmpty()) {
      draft.say(
          "Its rows belong to an obligor by ",
          Text.join(", ", related.getJoins().stream().map(text::formula).toList()),
          ".");
    }
    if (!source.getOptions().isEmpty()) {
      draft.say(
          "It is read with ",
          Text.join(
              ", ",
              source.getOptions().stream().map(option -> Text.code(text.written(option))).toList()),
          ".");
    }
    Grid grid =
        new Grid()
            .text("Column", "Role", "Read as")
            .number("Missing", "Invalid", "Imputed")
            .text("Note");
    for (ColumnDefinition definition : source.getColumns()) {
      Field field = schema.field(definition.getName()).orElseThrow();
      Column column = table.column(field.name());
      grid.row(
          field.name(),
          field.role() == Field.Role.VALUE ? "" : field.role().name().toLowerCase(Locale.ROOT),
          text.written(definition).split(":", 2)[1].strip(),
          Numbers.count(
              IntStream.range(0, table.size()).filter(row -> isGap(column, row, false)).count()),
          Numbers.count(
              IntStream.range(0, table.size()).filter(row -> isGap(column, row, true)).count()),
          portfolio && isImputed(field)
              ? Numbers.count(subject.summary().imputed().getOrDefault(field.name(), 0))
              : "",
          text.note(definition));
    }
    draft.table("Columns of the " + title + ", over " + Words.count(table.size(), "row"), grid);
    if (schema.partOfModel()) {
      constants(schema, table);
    }
  }

  private boolean isImputed(Field field) {
    return subject.plan().values(Named.Role.IMPUTED).stream()
        .anyMatch(value -> value.name().equals(field.name()));
  }

  private void constants(Schema schema, Table table) {
    Grid grid = new Grid();
    for (Field field : schema.fields()) {
      if (field.kind() == Kind.NUMBER) {
        grid.number(field.name());
      } else {
        grid.text(field.name());
      }
    }
    IntStream.range(0, Math.min(table.size(), MOST_CONSTANTS))
        .forEach(
            row ->
                grid.row(
                    table.columns(schema.fields()).stream()
                        .map(column -> column.spell(row))
                        .toArray()));
    draft.table(
        "The table "
            + schema.name()
            + ", which is part of the model, in base units"
            + (table.size() > MOST_CONSTANTS
                ? ": the first " + MOST_CONSTANTS + " of " + Words.count(table.size(), "row")
                : ""),
        grid);
  }

  private void imputation() {
    List<Imputation> imputations = subject.text().top(Imputation.class);
    if (imputations.isEmpty()) {
      draft.say("The model imputes nothing.");
      return;
    }
    for (Imputation imputation : imputations) {
      Markdown.write(subject.text().doc(imputation), draft);
      draft.say(
          Text.code(subject.text().written(imputation.getMethod())),
          " fills the gaps in ",
          Words.all(imputation.getColumns()),
          ".");
    }
    draft.say(
        "In all, ",
        Words.count(
            subject.summary().imputed().values().stream().mapToLong(Integer::longValue).sum(),
            "value"),
        " in ",
        Words.count(subject.summary().imputedRows(), "row"),
        " came from imputation, which ",
        Chapter.METHODS.reference(),
        " describes.");
  }

  private void exclusions() {
    List<Exclusion> rules = subject.text().top(Exclusion.class);
    Grid grid = new Grid().text("Exclusion", "Condition").number("Rows").text("Note");
    for (Exclusion rule : rules) {
      grid.row(
          rule.getName(),
          subject.text().formula(rule.getCondition()),
          Numbers.count(subject.summary().excluded().getOrDefault(rule.getName(), 0)),
          subject.text().note(rule));
    }
    draft.say(
        rules.isEmpty()
            ? "The model excludes no rows."
            : "Excluded rows are scored, but no step learns from them and no statistic counts"
                + " them.");
    draft.table("Exclusions. A row may meet several", grid);
    rules.forEach(new Definitions(subject, draft)::intervals);
  }

  private void troubles(Status status, int count, String verb, String caption) {
    Run run = subject.run();
    draft.say(
        count == 0 ? "No row" : Words.count(count, "row"),
        " ",
        verb,
        count > 0 ? "; results.csv gives the reason for each." : ".");
    Grid grid = new Grid().text("Obligor", "Reason");
    IntStream.range(0, run.size())
        .filter(row -> run.status(row) == status)
        .limit(MOST_TROUBLES)
        .forEach(
            row -> grid.row(subject.key(row), run.column(ResultColumn.Role.MESSAGE).spell(row)));
    draft.table(caption + (count > MOST_TROUBLES ? ": the first " + MOST_TROUBLES : ""), grid);
  }
}
