package org.obligor.export.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.plan.Operator;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.ClosedForm;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Exportable;
import org.obligor.engine.method.Expression;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Measure;
import org.obligor.engine.method.Parameters;
import org.obligor.engine.method.Range;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;

/** Unusual texts, tables, fits and methods. */
class OddModelsTest extends WithExports {
  private static final String ODD = "x'); DROP TABLE firms; -- \\ <b>&amp;]]> \t\u0007\u0085 Ωж%s";

  @Test
  void usersTextStaysText() throws Exception {
    write(
        "firms.csv",
        "name,pd,\"ODD\"\"\"\nf1,1,b\nf2,2,\"ODD\"\"\"\nf3,,b\nf4,2,οδος\n".replace("ODD", ODD));
    write(
        "model.pdm",
        """
        language 1
        /** Ends --> here ]]>
        SELECT 1; \u0007\r DROP TABLE firms; */
        model Größe version "1 'ODD'"
        portfolio firms from "firms.csv" {
          key name: text
          select: number as "pd"
          kind: category ("ODD\"\"", "b", "ΟΔΟΣ") as "ODD\"\""
        }
        let Ωmega = if kind == "ODD\"\"" then 1 else select * 2
        segment Übrige otherwise { pd = Ωmega * select / 100 }
        grades { [0, 3%) -> " ODD " [3%, 1] -> "" }
        """
            .replace("ODD", ODD));

    assertThat(assertExportsAgree("firms.csv").texts("expected_grade")).contains(" " + ODD + " ");
    assertThat(Files.readString(file("out/model.sql")))
        .contains("-- SELECT 1;")
        .doesNotContain("\r");
  }

  @Test
  void aStepThatCouldNotBeFittedIsRefusedUnlessItHadNoRows() throws Exception {
    model(
        "key name: text a: number b: number",
        """
        segment Large when a > 5 { pd = percentile(b) / 100 }
        segment Small otherwise { pd = percentile(a) / 100 }
        """);
    write("firms.csv", "name,a,b\nf1,1,\nf2,9,\n");
    assertThatThrownBy(() -> export(Format.PMML))
        .hasMessageContaining(":3: error: percentile cannot be exported as PMML: it could not be");

    write("firms.csv", "name,a,b\nf1,1,\nf2,2,\n");
    write("others.csv", "name,a,b\nf1,1,1\nf2,9,1\n");
    assertExportsAgree("others.csv");
  }

  @Test
  void aTableWithTypedColumnsAndNoKeyGivesTheSame() throws Exception {
    model(
        "a: number in percent  big: flag  day: date",
        "segment All otherwise { pd = if big and day > 2025-01-01 and a == 1.1% then a else 50% }");
    write("firms.csv", "a,big,day\n1.1,yes,2025-06-30\n");
    try (Connection database = Scorers.database();
        Statement statement = database.createStatement()) {
      statement.execute("CREATE TABLE firms (a DOUBLE, big BOOLEAN, day DATE)");
      statement.execute(
          "INSERT INTO firms VALUES (1.1, true, '2025-06-30'), (1.1, NULL, '2024-06-30'),"
              + " (NULL, true, '2025-06-30')");
      assertThat(Scorers.query(statement, export(Format.SQL)))
          .isEqualTo(
              Map.of(
                  "1", List.of("All", "0.011", "", "ok"),
                  "2", List.of("All", "0.5", "", "ok"),
                  "3", List.of("All", "", "", "failed")));
    }
  }

  @Test
  void aModelThatReadsNoColumnHasExportsToo() throws Exception {
    model("a: number", "segment All otherwise { pd = 1% }");
    write("firms.csv", "a\n1\n");
    Rows firm = Rows.of(file("firms.csv"));
    assertThat(Scorers.pmml(export(Format.PMML), firm).cells())
        .isEqualTo(Scorers.sql(export(Format.SQL), firm).cells())
        .containsExactly(List.of("All", "0.01", "", "ok"));
  }

  /** A bank's own method, which describes only one of its results. */
  private static final class Twice implements Formula, Exportable {
    static final Argument X = Argument.number("x", "Any.").within(Range.POSITIVE);
    static final Result PD = Result.pd("pd", Measure.REAL_WORLD, "Twice x.");
    static final Result HALF = Result.number("half", "Half of x.");

    @Override
    public Declaration declaration() {
      return Declaration.of("twice", "Doubles.")
          .arguments(X)
          .results(PD, HALF)
          .formula("2x.")
          .build();
    }

    @Override
    public void compute(Row row) {
      row.set(PD, 2 * row.number(X));
      row.set(HALF, row.number(X) / 2);
    }

    @Override
    public void describe(Parameters fitted, ClosedForm form) {
      form.set(PD, form.value(X).times(2));
    }
  }

  @Test
  void aPlugInCanBeExported() throws Exception {
    methods = new Methods(List.of(new Twice()));
    write("firms.csv", "name,a\nf1,0.1\nf2,0.6\nf3,\nf4,0\n");
    model("key name: text a: number", "segment All otherwise { pd = coalesce(twice(a), 1%) }");
    assertExportsAgree("firms.csv");

    model("key name: text a: number", "segment All otherwise { pd = twice(a).half }");
    assertThatThrownBy(() -> export(Format.SQL))
        .hasMessageContaining("no closed form for its result half");
  }

  @ParameterizedTest
  @EnumSource(names = "NEAREST_WHOLE", mode = EnumSource.Mode.EXCLUDE)
  void theContractsOperatorsAreTheLanguages(Expression.Operator operator) {
    assertThat(Operator.values()).extracting(Operator::name).contains(operator.name());
  }
}
