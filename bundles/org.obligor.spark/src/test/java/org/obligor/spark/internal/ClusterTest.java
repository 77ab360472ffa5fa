package org.obligor.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.apache.spark.SparkConf;
import org.apache.spark.Success$;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shaded jar on a standalone cluster. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(600) // Spark waits for ever for workers that do not come.
class ClusterTest {
  private static Standalone standalone;
  private static JavaSparkContext spark;
  private static Cluster cluster;

  @TempDir Path folder;

  @BeforeAll
  @Timeout(600)
  static void start(@TempDir Path home) throws IOException, InterruptedException {
    standalone = new Standalone(home);
    SparkConf settings =
        new SparkConf()
            .setAppName("Tests")
            .setJars(new String[] {Standalone.JAR.toString()})
            .set("spark.obligor.lotRows", "500")
            .set("spark.obligor.pieceBytes", "40000");
    standalone.settings().forEach(settings::set);
    spark = new JavaSparkContext(settings.set("spark.cores.max", "2"));
    cluster = Cluster.of(spark);
    // The driver counts as one.
    while (spark.statusTracker().getExecutorInfos().length < 3) {
      Thread.sleep(200);
    }
  }

  @AfterAll
  static void stop() {
    try {
      spark.stop();
    } finally {
      standalone.close();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"utilities", "private-firms", "climate"})
  void examplesHaveTheirLocalResults(String name) throws IOException {
    new Book(folder).example(name).fitted().assertAsLocally(cluster);
  }

  @Test
  void groupsHaveTheirLocalResults() throws IOException {
    Book book = new Book(folder).groups();
    Book.Outcome outcome =
        book.assertSame(
            book.on(cluster, "--set", "level=2%"), book.locally(Map.of("level", "2%"), null));
    assertThat(String.join("\n", book.lines("out/results.csv")))
        .contains(
            "parents form a cycle",
            "matches several keys",
            "in the previous period",
            "has a warning",
            "repeats the key",
            "has no row for",
            "the row has 2 cells")
        .containsPattern("Firm 39,2024,All,0\\.\\d+");
    assertThat(outcome.out()).contains("Left out 1 row of the table sectors");
  }

  @Test
  void theManualsCommandsRun() throws IOException, InterruptedException {
    Book book = new Book(folder.resolve("examples/utilities")).example("utilities").fitted();
    Files.createSymbolicLink(folder.resolve("obligor-spark.jar"), Standalone.JAR);
    Matcher block =
        Pattern.compile("(?ms)^```(sh|text|Java) ?(\\S*)\n(.*?)^```$")
            .matcher(Files.readString(Book.ROOT.resolve("docs/spark.md")));
    List<String> printed = new ArrayList<>();
    while (block.find()) {
      String text = block.group(3);
      if (block.group(1).equals("Java")) {
        compile(Files.writeString(folder.resolve(block.group(2)), text));
      } else if (block.group(1).equals("text")) {
        assertThat(printed.get(printed.size() - 1)).isEqualTo(text);
      } else if (text.startsWith("spark-submit")) {
        printed.add(shell(text));
      }
    }
    assertThat(printed).hasSize(2);
    book.locally().writeResults(book.folder().resolve("local"));
    assertThat(new Book(folder).lines("out/results.csv"))
        .isEqualTo(book.lines("local/results.csv"));
  }

  private void compile(Path source) {
    String classes = folder.resolve("classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    classes,
                    source.toString()))
        .isZero();
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                    System.out,
                    System.err,
                    "cf",
                    folder.resolve("rescore.jar").toString(),
                    "-C",
                    classes,
                    "."))
        .isZero();
  }

  private String shell(String command) throws IOException, InterruptedException {
    Path out = folder.resolve("out.log");
    Path err = folder.resolve("err.log");
    Process process =
        standalone
            .process(List.of("sh", "-c", "exec " + command))
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor()).as(Files.readString(err)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(out);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void priceSeriesHaveTheirLocalResultsThoughAWorkerIsKilled() throws Exception {
    Book book = new Book(folder).example("listed-firms");
    // Ten copies of each firm, so that scoring takes many tasks.
    for (String file : List.of("firms.csv", "prices.csv")) {
      List<String> lines = book.lines(file);
      int ticker = List.of(lines.get(0).split(",")).indexOf("ticker");
      book.write(
          file,
          lines.get(0)
              + "\n"
              + IntStream.range(0, 10)
                  .boxed()
                  .flatMap(
                      copy ->
                          lines.stream()
                              .skip(1)
                              .map(
                                  line ->
                                      line.replaceFirst("^([^,]*,){" + ticker + "}", "$0N" + copy)))
                  .collect(Collectors.joining("\n")));
    }
    Saboteur saboteur = new Saboteur();
    spark.sc().addSparkListener(saboteur);
    Book.Outcome outcome =
        book.on(new Cluster(spark, cluster.storage(), 2000, 300_000), "--as-of", "2025-10-31");
    book.assertSame(outcome, book.locally(Map.of(), LocalDate.of(2025, 10, 31)));
    spark.sc().listenerBus().waitUntilEmpty();
    assertThat(outcome.exit()).isZero();
    assertThat(saboteur.lostTasks).hasPositiveValue();
  }

  /** Kills a worker once a few lots have been scored. */
  private static final class Saboteur extends SparkListener {
    final AtomicInteger lostTasks = new AtomicInteger();
    private int scoring = -1;
    private int started;

    @Override
    public void onStageSubmitted(SparkListenerStageSubmitted event) {
      if (event.stageInfo().rddInfos().exists(rdd -> rdd.name().equals("Scoring"))) {
        scoring = event.stageInfo().stageId();
      }
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart event) {
      if (event.stageId() == scoring && ++started == 6) {
        standalone.killWorker();
      }
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd event) {
      if (!event.reason().equals(Success$.MODULE$)) {
        lostTasks.incrementAndGet();
      }
    }
  }
}
