package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.tables.internal.Cell;
import org.obligor.tables.internal.PluginJars;
import org.obligor.tables.internal.database.Database;
import org.obligor.tables.internal.database.Query;

@EnabledIf(value = "hasServer", disabledReason = "PostgreSQL is not installed")
class DatabaseTest extends InProject {
  private static Postgres server;

  static boolean hasServer() {
    return Postgres.programs().isPresent();
  }

  @BeforeAll
  static void start() throws IOException {
    // A command in this process may have named a plug-in whose folder is gone.
    PluginJars.use(List.of());
    server = Postgres.start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static Records query(String sql) {
    return query(server.environment(), sql);
  }

  private static Records query(Map<String, String> environment, String sql) {
    return Records.of(new Query(new Database("bank", environment), sql));
  }

  private Project.Outcome obligor(Map<String, String> environment, String... arguments) {
    List<String> command = new ArrayList<>(List.of("env"));
    environment.forEach((name, value) -> command.add(name + "=" + value));
    command.addAll(Programs.java(List.of(), Main.class, List.of(arguments)));
    return Programs.run(project.folder(), "", command);
  }

  private static String literal(String text) {
    return text.isEmpty() ? "null" : "'" + text.replace("'", "''") + "'";
  }

  @Test
  void theExampleGivesTheSameResultsAndNoOutputHoldsTheLogin() throws Exception {
    Rows expected = project.utilities().run();
    Rows firms = Rows.of(project.folder().resolve("companies.csv"));
    server.execute(
        "create table firms (%s, n serial); insert into firms values %s"
            .formatted(
                firms.header().stream()
                    .map(
                        name ->
                            '"'
                                + name
                                + (firms.texts(name).stream()
                                        .allMatch(cell -> cell.matches("[-\\d.]*"))
                                    ? "\" numeric"
                                    : "\" text"))
                    .collect(Collectors.joining(", ")),
                firms.cells().stream()
                    .map(
                        row ->
                            row.stream()
                                .map(DatabaseTest::literal)
                                .collect(Collectors.joining(", ", "(", ")")))
                    .collect(Collectors.joining(", "))));
    project.edit(
        "model.pdm",
        "\"companies.csv\"",
        "\"@bank\" with (query: [\"select * from firms -- all\", \"order by n\"])");

    Project.Outcome run = obligor(server.environment(), "run", "model.pdm");
    Project.Outcome document = obligor(server.environment(), "document", "model.pdm");
    Project.Outcome diff =
        obligor(server.environment(), "diff", project.path("model.pdm"), "model.pdm");

    assertThat(List.of(run, document, diff))
        .allSatisfy(outcome -> assertThat(outcome.exit()).as(outcome.err()).isZero());
    assertThat(run.out()).contains("37 rows from @bank");
    assertThat(Rows.of(project.folder().resolve("out/results.csv"))).isEqualTo(expected);
    assertThat(run.out() + project.read("out/run.json") + project.read("out/model.html"))
        .doesNotContain(Postgres.USER, Postgres.PASSWORD, "127.0.0.1");
    assertThat(project.run("--data", "companies=" + project.path("companies.csv")))
        .isEqualTo(expected);
  }

  @Test
  void typesAreReadAlikeInEveryZone() {
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
      Records read =
          query(
              """
              select '007'::varchar, 9007199254740993::bigint, 1.10::numeric, 0.1::real, 'NaN'::numeric, true, null::int,
                date '2024-02-29', timestamp '2024-02-29 23:59', timestamptz '2024-02-29 00:00+00',
                timestamptz '2024-02-29 00:00+00'::date, 1234.5::money,
                timestamptz '2024-02-29 00:00+01', date 'infinity', array[1], interval '1 day';
              """);

      assertThat(read.texts().get(0))
          .startsWith(
              "007",
              "9007199254740993",
              "1.10",
              "0.1",
              "",
              "true",
              "",
              "2024-02-29",
              "2024-02-29",
              "2024-02-29",
              "2024-02-29",
              "$1,234.50");
      assertThat(read.rows.get(0).subList(12, 16)).hasOnlyElementsOfType(Cell.Fault.class);
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void anyTableComesBackAsItWasStored() {
    for (int seed = 0; seed < 8; seed++) {
      RandomTable table = RandomTable.of(seed, 30);
      String rows =
          IntStream.range(0, table.size())
              .mapToObj(
                  row ->
                      table.columns().stream()
                          .map(column -> literal(column.cells().spell(row)))
                          .collect(Collectors.joining(", ", "(", ")")))
              .collect(Collectors.joining(", "));

      table.assertRead(
          query(
                  "select a, b, c::float8, d::boolean, e::date from (values "
                      + rows
                      + ") t (a, b, c, d, e)")
              .texts());
    }
  }

  @Test
  void theDigestIsOfTheRows() {
    assertThat(query("select 'A\"' as name, 1.5 as x").read.sha256())
        .isEqualTo(Sha256.of("\"name\",\"x\"\n\"A\"\"\",\"1.5\"\n".getBytes(UTF_8)));
    assertThat(query("select generate_series(1, 25000) as n").rows).hasSize(25_000);
  }

  @Test
  void aQueryChangesNothing() throws SQLException {
    server.execute("create table kept as select 1 as n; create sequence counter");

    for (String sql :
        List.of(
            "delete from kept returning n",
            "with gone as (delete from kept returning n) select * from gone",
            "select 1; commit; delete from kept",
            "select nextval('counter')",
            "select set_config('transaction_read_only', 'off', true)")) {
      assertThatThrownBy(() -> query(sql)).as(sql).isInstanceOf(DataException.class);
    }

    assertThat(query("table kept").rows).hasSize(1);
  }

  @Test
  void messagesNameTheVariableButNeverItsValue() {
    record Case(String variable, String value, String sql, String words) {}
    for (Case each :
        List.of(
            new Case("PASSWORD", "wrong-one", "select 1", "refused the login"),
            new Case("URL", server.url() + "_absent", "select 1", "no such database"),
            new Case("URL", "", "select 1", "OBLIGOR_BANK_URL is not set"),
            new Case("URL", server.url().replace("postgresql", "unknown"), "select 1", "--plugin"),
            new Case("URL", server.url() + "?sslmode=require", "select 1", "Check OBLIGOR_BANK_"),
            new Case(
                "USER", Postgres.USER, "select current_user::text::int", "invalid input syntax"),
            new Case(
                "USER",
                Postgres.USER,
                "select * from absent",
                "relation \"absent\" does not exist"))) {
      Map<String, String> environment = server.environment();
      environment.put("OBLIGOR_BANK_" + each.variable, each.value);

      assertThatThrownBy(() -> query(environment, each.sql))
          .hasMessageContaining(each.words)
          .hasMessageNotContainingAny(
              Postgres.USER, Postgres.PASSWORD, "wrong-one", "127.0.0.1", "_absent");
    }
  }

  @Test
  void aMalformedAddressIsNotLogged() {
    project
        .values("key name: text", "")
        .edit("model.pdm", "\"firms.csv\"", "\"@bank\" with (query: \"select 1\")");

    Project.Outcome outcome =
        obligor(
            Map.of(
                "OBLIGOR_BANK_URL",
                server.url().replace("/postgres", "?password=" + Postgres.PASSWORD)),
            "run",
            "model.pdm");

    outcome.refused(Exit.WRONG, "OBLIGOR_BANK_URL is malformed");
    assertThat(outcome.err()).doesNotContain(Postgres.PASSWORD);
  }

  @Test
  void anotherDriverIsAPlugIn() throws Exception {
    Path jar =
        Path.of(
            org.duckdb.DuckDBDriver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    project
        .values("key name: text period day: date", "")
        .edit(
            "model.pdm",
            "\"firms.csv\"",
            "\"@bank\" with (query: \"select 'A' as name, date '2024-02-29' as day\")");

    Project.Outcome outcome =
        obligor(
            Map.of("OBLIGOR_BANK_URL", "jdbc:duckdb:"),
            "run",
            "model.pdm",
            "--plugin",
            jar.toString());

    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(project.read("out/results.csv")).contains("A,2024-02-29,All,0.01");
  }
}
