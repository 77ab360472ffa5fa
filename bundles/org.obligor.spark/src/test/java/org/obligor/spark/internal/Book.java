package org.obligor.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.tables.internal.StoredFile;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;

/** A model and its data in a folder, to be run locally and on Spark. */
record Book(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("obligor.root"));

  static final Map<String, String> LOOPBACK =
      Map.of(
          "spark.driver.host",
          "127.0.0.1",
          "spark.driver.bindAddress",
          "127.0.0.1",
          "spark.ui.enabled",
          "false",
          "spark.sql.shuffle.partitions",
          "2");

  record Outcome(int exit, String out, String err) {}

  Path model() {
    return folder.resolve("model.pdm");
  }

  Book write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
    return this;
  }

  String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  Book example(String name) throws IOException {
    Files.createDirectories(folder);
    for (Path file : StoredFile.parts(ROOT.resolve("examples").resolve(name))) {
      if (Files.isRegularFile(file)) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return this;
  }

  /**
   * Simulated groups of firms over four years, in no order, with every kind of parent and some
   * faulty cells.
   */
  Book groups() throws IOException {
    Random random = new Random(7);
    List<String> rows = new ArrayList<>();
    for (int firm = 0; firm < 300; firm++) {
      for (int year = 2021; year <= 2024; year++) {
        if (firm < 60 || random.nextInt(10) > 0) {
          rows.add(
              String.join(
                  ",",
                  "Firm " + firm,
                  String.valueOf(year),
                  parent(firm, random),
                  "S" + random.nextInt(firm < 60 ? 5 : 6),
                  firm > 60 && random.nextInt(40) == 0
                      ? "lots"
                      : String.valueOf(100 + random.nextInt(900)),
                  random.nextInt(40) == 0 ? "1.25" : String.valueOf(random.nextInt(50) / 100.0),
                  "1990-01-" + (10 + firm % 20)));
        }
      }
    }
    Collections.addAll(
        rows,
        "TWIN,2024,,S1,500,0.1,",
        "Twin,2024,,S2,400,0.1,",
        "Exact,2024,Twin,S3,9,0,",
        "Unclear,2024,twin,S3,9,0,",
        ",2024,,S1,1,0,",
        "Short,2024",
        "=Formula,2024,NA,S1,5,0,",
        "");
    Collections.shuffle(rows, random);
    StringBuilder sectors =
        new StringBuilder(
"""
sector,year,path,region,risk
,2024,base,North,1
S5,2024,base,North,1
S5,2024,base,North,2
""");
    for (int i = 0; i < 40; i++) {
      sectors.append(
          "S%d,%d,%s,%s,%s\n"
              .formatted(
                  i % 5,
                  2021 + i / 10,
                  i % 2 == 0 ? "base" : "stress",
                  i % 3 == 0 ? "North" : "South",
                  1 + i / 16.0));
    }
    return write(
            "model.pdm",
            Files.readString(
                ROOT.resolve("bundles/org.obligor.spark/src/test/resources/groups.pdm")))
        .write(
            "firms.csv",
            "Simulated firms\r\n\r\nfirm,year,parent,sector,sales,margin,founded\r\n"
                + String.join("\r\n", rows))
        .write("sectors.csv", sectors.toString())
        .write("regions.csv", "region,factor\nNorth,0.8\nSouth,1.3\n");
  }

  /**
   * A chain of 40, a cycle of 11, a firm that owns itself, and owners that change with the years.
   */
  private static String parent(int firm, Random random) {
    if (firm <= 51) {
      return firm == 0
          ? ""
          : firm < 40
              ? "firm  " + (firm - 1)
              : "Firm " + (firm == 50 ? 40 : firm == 51 ? 51 : firm + 1);
    }
    return random.nextBoolean() ? "" : "FIRM " + random.nextInt(330);
  }

  Scoring locally(Map<String, String> parameters, LocalDate asOf) {
    return Scoring.of(
        ModelFile.load(model(), Methods.on(Book.class.getClassLoader())),
        new Request(Map.of(), parameters, asOf, null, false, 1, Monitor.SILENT));
  }

  Scoring locally() {
    return locally(Map.of(), null);
  }

  Book fitted() {
    locally().writeFit(ModelFile.fitFile(model()));
    return this;
  }

  /** The command, within this process. */
  Outcome on(Cluster cluster, String... options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> arguments = new ArrayList<>(List.of(options));
    Collections.addAll(arguments, model().toString(), "--out", folder.resolve("out").toString());
    int exit =
        Main.run(
            () -> cluster,
            new PrintWriter(out),
            new PrintWriter(err),
            arguments.toArray(String[]::new));
    return new Outcome(exit, out.toString(), err.toString());
  }

  /** Of the parts of a folder, under one header. */
  List<String> lines(String results) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path part : StoredFile.parts(folder.resolve(results))) {
      Files.readAllLines(part).stream().skip(lines.isEmpty() ? 0 : 1).forEach(lines::add);
    }
    return lines;
  }

  Outcome assertAsLocally(Cluster cluster) throws IOException {
    return assertSame(on(cluster), locally());
  }

  /** Every character of the results, the exit code, the notes on the files, and run.json. */
  Outcome assertSame(Outcome outcome, Scoring local) throws IOException {
    local.writeResults(folder.resolve("local"));
    assertThat(outcome.exit())
        .as(outcome.err())
        .isEqualTo(Summary.of(local.run()).all().failed() > 0 ? 3 : 0);
    assertThat(lines("out/results.csv")).isEqualTo(lines("local/results.csv"));
    local.notes().forEach(note -> assertThat(outcome.out()).contains(note));
    assertThat(read("out/run.json").replaceFirst(",\\s*\"spark\": \\{[^}]*}", ""))
        .isEqualTo(
            read("local/run.json")
                .replace(
                    StoredFile.sha256(folder.resolve("local/results.csv")),
                    StoredFile.sha256(folder.resolve("out/results.csv"))));
    return outcome;
  }

  void assertRefusedAsLocally(Cluster cluster, String reason) {
    Outcome outcome = on(cluster);
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.err()).contains(reason);
    assertThatThrownBy(this::locally).hasMessage(outcome.err().strip());
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
