package org.obligor.spark.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.data.Table;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.engine.internal.run.Run;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.spark.RefusedException;
import org.obligor.spark.SparkModel;
import org.obligor.tables.internal.DatasetReader;
import org.obligor.tables.internal.Source;
import org.obligor.workflow.internal.FrozenModel;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Scoring;

/**
 * Data in many pieces are read, or refused, as they are locally. Spark runs in this process, with
 * Kryo.
 */
@Timeout(300)
class ReadingTest {
  private static final String MODEL =
"""
language 1
model Loans version "1.0"
portfolio loans from "loans.csv" {
  key name: text
  debt: money
}
segment All otherwise { pd = 1 / (2 + debt) }
""";

  private static SparkSession session;
  private static Cluster cluster;

  private Book book;

  @BeforeAll
  static void start() {
    SparkConf settings =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("Tests")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.sql.session.timeZone", "Pacific/Auckland")
            .set("spark.obligor.lotRows", "400")
            .set("spark.obligor.pieceBytes", "4000");
    Book.LOOPBACK.forEach(settings::set);
    session = SparkSession.builder().config(settings).getOrCreate();
    cluster = Cluster.of(JavaSparkContext.fromSparkContext(session.sparkContext()));
  }

  @AfterAll
  static void stop() {
    session.stop();
  }

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    book = new Book(folder).write("model.pdm", MODEL);
  }

  /** A thousand rows, then some more. */
  private static String loans(String separator, String debt, String more) {
    return IntStream.range(0, 1000)
        .mapToObj(i -> "Loan " + i + separator + debt + "\n")
        .collect(Collectors.joining("", "name" + separator + "debt\n", more));
  }

  @Test
  void oneLateCellSettlesTheNotationOfAllPieces() throws IOException {
    assertThat(
            book.write("loans.csv", loans(";", "1.250", "Last;0,5\n"))
                .assertAsLocally(cluster)
                .out())
        .contains("decimal comma");
  }

  @Test
  void unsettledNotationIsRefused() throws IOException {
    book.write("loans.csv", loans(";", "7", "Last;1,250\n"))
        .assertRefusedAsLocally(cluster, ":1002: error: In debt, the mark");
  }

  @Test
  void theFirstRepeatedKeyIsRefused() throws IOException {
    book.write("loans.csv", loans(",", "7", "loan 1,1\nLoan 900,1\nLoan 3,1\n"))
        .assertRefusedAsLocally(
            cluster, ":1003: error: The key \"Loan 900\" is already on line 902");
  }

  @Test
  void aRowOfTotalsIsRefused() throws IOException {
    book.write("loans.csv", loans(",", "7", "Total,7000\n"))
        .assertRefusedAsLocally(cluster, "is no obligor");
    assertThat(book.write("loans.csv", loans(",", "7", "Total,9\n")).assertAsLocally(cluster).out())
        .contains("The last row");
  }

  @Test
  void unusableFilesAreRefused() throws IOException {
    book.write("loans.csv", loans(",", "7", "\"Open,1\nLast,2\n"))
        .assertRefusedAsLocally(cluster, ":1002: error: A double quote");
    book.write("loans.csv", "name,debt\n").assertRefusedAsLocally(cluster, "no rows");
    book.write("loans.csv", "").assertRefusedAsLocally(cluster, "empty");
    book.write("loans.csv", "name,dept\nA,1\n")
        .assertRefusedAsLocally(cluster, "There is no column");
  }

  @Test
  void aCutThroughAQuotedCellLosesNoRow() throws IOException {
    book.write(
            "loans.csv", loans(",", "7", "\"Long" + "\nInner,1".repeat(1500) + "\",2\nLast,bad\n"))
        .assertAsLocally(cluster);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-8"})
  void oneEncodingHoldsForTheWholeFile(String encoding) throws IOException {
    // In Windows-1252, the first of these names is also valid UTF-8.
    Files.writeString(
        book.folder().resolve("loans.csv"),
        loans(",", "7", "Müller,bad\n").replace("Loan 400", "Ã¼"),
        Charset.forName(encoding));
    book.assertAsLocally(cluster);
  }

  @Test
  void aPackedFileWithoutKeysKeepsItsOrder() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(book.folder().resolve("loans.csv")))) {
      out.write(loans(",", "7", "Loan 1,8\n").getBytes(UTF_8));
    }
    book.write("model.pdm", MODEL.replace("key ", "")).assertAsLocally(cluster);
  }

  @Test
  void aFolderIsItsFilesInTheOrderOfTheirNames() throws IOException {
    book.write("loans.csv/b.csv", "name,debt\nC,bad\n")
        .write("loans.csv/a.csv", "name,debt\nA,2\nB,8\n")
        .write("loans.csv/c.csv", "")
        .write("loans.csv/_SUCCESS", "");
    assertThat(book.on(cluster).exit()).isEqualTo(3);
    assertThat(book.lines("out/results.csv"))
        .containsExactly(
            "name,segment,pd,grade,status,message",
            "A,All,0.25,,ok,",
            "B,All,0.1,,ok,",
            "C,All,,,failed,\"loans.csv line 5: debt is \"\"bad\"\", not a number\"");
    assertThat(book.write("loans.csv/c.csv", "debt,name\n1,D\n").on(cluster).err())
        .contains("c.csv: error: This has other columns");
    assertThat(book.write("loans.csv/year=2025/a.csv", "").on(cluster).err())
        .contains("has partitions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"counterparties", "market-signals"})
  void examplesWithManyTablesHaveTheirLocalResults(String name) throws IOException {
    book = new Book(book.folder().resolve(name)).example(name).fitted();
    book.assertAsLocally(new Cluster(cluster.spark(), cluster.storage(), 3000, 60_000));
  }

  @Test
  void parquetIsReadByRowGroupsAndWritten() throws IOException {
    session
        .range(0, 6000, 1, 2)
        .selectExpr(
            "concat('Loan ', id) as name", "if(id % 999 = 0, null, cast(id / 7 as float)) as debt")
        .write()
        .option("parquet.block.size", "4096")
        .parquet(book.folder().resolve("loans.parquet").toString());
    Cluster coarse = new Cluster(cluster.spark(), cluster.storage(), 2500, 15_000);
    book.write("model.pdm", MODEL.replace(".csv", ".parquet")).assertAsLocally(coarse);
    assertThat(book.on(coarse, "--format", "parquet").exit()).isEqualTo(3);
    Schema schema =
        ModelFile.of(
                book.model(),
                MODEL
                    .replace("debt: money", "stored: number as \"pd\"")
                    .replace("debt", "stored")
                    .getBytes(UTF_8),
                new Methods(List.of()))
            .plan()
            .portfolio();
    Table stored =
        new DatasetReader(any -> new Source(book.folder(), "out/results.parquet"), Monitor.SILENT)
            .table(schema);
    Run local = book.locally().run();
    assertThat(stored.column("name").texts())
        .isEqualTo(local.column(ResultColumn.Role.KEY).texts());
    assertThat(stored.column("stored").numbers())
        .isEqualTo(local.column(ResultColumn.Role.PD).numbers());
  }

  private static void assertRows(Dataset<Row> scored, Scoring local) {
    List<ResultColumn> columns = local.run().columns();
    assertThat(scored.columns())
        .containsExactlyElementsOf(columns.stream().map(ResultColumn::name).toList());
    List<List<String>> rows =
        scored.collectAsList().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(row::get)
                        .map(
                            value ->
                                value instanceof Double number
                                    ? Numbers.roundTrip(number)
                                    : Objects.toString(value, ""))
                        .toList())
            .toList();
    assertThat(rows)
        .isEqualTo(
            IntStream.range(0, local.run().size())
                .mapToObj(row -> columns.stream().map(column -> column.cells().spell(row)).toList())
                .toList());
  }

  @Test
  void dataFramesMeanWhatTheirParquetDoes() throws IOException {
    book.groups()
        .write(
            "model.pdm",
            book.read("model.pdm").replace("firms.csv", "firms").replace("sectors.csv", "sectors"));
    Dataset<Row> firms =
        session
            .range(0, 600, 1, 3)
            .selectExpr(
                "concat('F', id div 3) as Firm",
                "int(2022 + id % 3) as year",
                "concat('f', id div 6 - 1) as parent",
                "concat('S', id % 2) as sector",
                "cast(100 + id / 8 as decimal(9, 3)) as sales",
                "if(id = 500, double('NaN'), id / 550) as margin",
                "timestamp_micros(id * 86400000000 + if(id = 590, 82800000000, 0)) as founded",
                "array(id) as `un.used`");
    Dataset<Row> sectors =
        session
            .range(0, 12, 1, 2)
            .selectExpr(
                "concat('S', id % 2) as sector",
                "2022 + id % 3 as year",
                "if(id < 6, 'base', 'stress') as path",
                "'North' as region",
                "float(1 + id / 10) as risk");
    firms.write().parquet(book.folder().resolve("firms").toString());
    sectors.write().parquet(book.folder().resolve("sectors").toString());
    SparkModel model = SparkModel.load(book.model()).withParameter("level", "3%");
    Scoring local = book.locally(Map.of("level", "3%"), null);
    assertRows(model.score(firms, Map.of("sectors", sectors)), local);
    assertThat(model.modelSha256()).isEqualTo(local.model().sha256());
    assertThatThrownBy(() -> model.score(firms.drop(col("sales"))))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("no column \"sales\"");
    assertThatThrownBy(() -> model.score(firms, Map.of("sector", sectors)))
        .hasMessageContaining("Did you mean 'sectors'?");
    assertThatThrownBy(() -> model.score(firms.limit(0))).hasMessageContaining("no rows");
  }

  @Test
  void rowsThatChangeBetweenReadingsAreRefused() throws IOException {
    book.write("loans.csv", "name,debt\nA,1\nB,2\n");
    Recipe recipe = Recipe.read(book.model(), null);
    FrozenModel frozen = recipe.compile(Map.of());
    Surveyed loans =
        new Surveyed(
            SharedModel.of(cluster.spark(), recipe, frozen),
            SharedModel.table(frozen, "loans", "loans.csv"),
            FileInput.of(cluster, frozen.model(), frozen.model().plan().portfolio(), null));
    book.write("loans.csv", "name,debt\nB,2\nA,1\n");
    assertThatThrownBy(() -> loans.into(new Sorting(null, 1)).packed().count())
        .hasMessageContaining("order changed");
  }

  @Test
  void whatSparkCannotDoIsRefusedBeforeItStarts() throws IOException {
    book.write("model.pdm", MODEL + "let rank = percentile(debt)\n");
    assertThat(book.on(null).err()).contains("model.pdm:8: error: percentile has yet to learn");
    book.write("loans.csv", "name,debt\nA,1\n")
        .fitted()
        .write("model.pdm", MODEL + "let rank = percentile(2 * debt)\n");
    assertThat(book.on(null).err()).contains("This fit does not belong");
    Files.delete(ModelFile.fitFile(book.model()));
    book.write(
        "model.pdm",
        MODEL
            + "adjust support = parent_support(pd, parent: if debt > 1 then \"A\" else \"B\", size:"
            + " debt)\n");
    assertThat(book.on(null).err()).contains("a parent must be a column");
    book.write("model.pdm", MODEL + "table prices from \"{name}.csv\" { close: number }\n");
    assertThat(book.on(null).err()).contains("a file for each obligor");
    book.write("model.pdm", MODEL);
    assertThat(
            Stream.of("--format=xlsx", "--refit", "--set=x=1", "--data=y=z", "--as-of=today")
                .map(option -> book.on(null, option).exit()))
        .containsOnly(2);
  }

  @Test
  void onlyEarlierResultsAreReplaced() throws IOException {
    book.write("loans.csv", loans(",", "7", "")).assertAsLocally(cluster);
    book.write("loans.csv", "name,debt\nA,1\n").assertAsLocally(cluster);
    String record = book.read("out/run.json");
    assertThat(
            book.on(cluster, "--data", "loans=" + book.folder().resolve("out/results.csv")).err())
        .contains("This is an input");
    assertThat(book.on(cluster, "--data", "loans=" + book.folder().toUri() + "none.csv").err())
        .contains("no such file");
    assertThat(book.write("out/results.csv/notes.txt", "mine").on(cluster).err())
        .contains("more than earlier results");
    assertThat(book.read("out/run.json")).isEqualTo(record);
    assertThat(book.folder().resolve("out").toFile().list())
        .containsExactlyInAnyOrder("results.csv", "run.json");
  }
}
