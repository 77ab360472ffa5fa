import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Types into a 500-line model, and times each keystroke from the change being sent to the language
 * server until its diagnostics have arrived. Most keystrokes leave a syntax error, as in real
 * typing.
 *
 * <p>From the root of a checkout: java releng/benchmarks/Keystrokes.java [SERVER COMMAND...]
 */
public final class Keystrokes {
  private static final int LINES = 500;
  private static final int ROUNDS = 5;
  private static final double TARGET_MILLISECONDS = 200;
  private static final String TYPED =
      "let typed = max(cover_1, 2.5) * gearing_1 + debt_1 / equity_1";
  private static final String DOCUMENT =
      "\"textDocument\":{\"uri\":\"untitled:model.pdm\",\"version\":%d";
  private static final String HEAD =
      """
      language 1

      model Benchmark version "1"

      portfolio firms from "firms.csv" {
        key firm: text
        sector: number
        benchmark_pd: number in percent
      %s}

      parameter risk_free = 3%%

      """;
  private static final String SECTOR =
      """
      /** Earnings against debt in sector #. */
      ratio cover_# = ebit_# / max(debt_#, 1)
      ratio gearing_# = debt_# / (debt_# + equity_#)

      scorecard score_# {
        percentile(cover_#) weight 60%
        percentile(-gearing_#) weight 40%
      }

      segment Sector# when sector == # {
        let firm_# = merton(equity: equity_#, volatility: 30%, debt: debt_#, rate: risk_free)
        let curve = sigmoid(score_#, floor: 0.01%, ceiling: 5%, fit_to: benchmark_pd)
        let banded = intervals score_# {
          [0, 40) -> 4%
          [40, 70) -> 1.5%
          [70, 100] -> 0.5%
        }
        pd = coalesce(firm_#.pd, curve.pd, banded)
      }

      """;
  private static final String TAIL =
      """
      segment Rest otherwise {
        pd = 5%
      }
      """;

  private final Process server;
  private int version;

  private Keystrokes(Process server) {
    this.server = server;
  }

  public static void main(String[] arguments) throws IOException {
    List<String> command = arguments.length > 0 ? List.of(arguments) : List.of("./obligor", "lsp");
    Process server =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    boolean met;
    try {
      met = new Keystrokes(server).measure();
    } finally {
      server.destroy();
    }
    System.exit(met ? 0 : 1);
  }

  private static String model() {
    StringBuilder columns = new StringBuilder();
    StringBuilder sectors = new StringBuilder();
    String model = "";
    for (int sector = 1; model.lines().count() < LINES; sector++) {
      columns.append(
          "  ebit_#: money\n  debt_#: money\n  equity_#: money\n".replace("#", "" + sector));
      sectors.append(SECTOR.replace("#", "" + sector));
      model = HEAD.formatted(columns) + sectors + TAIL;
    }
    return model;
  }

  private boolean measure() throws IOException {
    send("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}");
    receive();
    String model = model();
    long start = System.nanoTime();
    send(
        "\"method\":\"textDocument/didOpen\",\"params\":{"
            + DOCUMENT.formatted(++version)
            + ",\"languageId\":\"pdm\",\"text\":"
            + quote(model)
            + "}}");
    String first = receive();
    if (!first.contains("\"diagnostics\":[]")) {
      throw new IllegalStateException("The model should be free of problems: " + first);
    }
    System.out.printf("%d lines, first checked in %.0f ms.%n", model.lines().count(), since(start));

    List<Double> cold = new ArrayList<>();
    List<Double> compiled = new ArrayList<>();
    List<Double> broken = new ArrayList<>();
    int middle = model.indexOf("\n\n/**", model.length() / 2) + 1;
    for (int round = 0; round <= ROUNDS; round++) {
      for (int length = 1; length <= TYPED.length(); length++) {
        String text =
            model.substring(0, middle) + TYPED.substring(0, length) + model.substring(middle);
        start = System.nanoTime();
        send(
            "\"method\":\"textDocument/didChange\",\"params\":{"
                + DOCUMENT.formatted(++version)
                + "},\"contentChanges\":[{\"text\":"
                + quote(text)
                + "}]}");
        boolean isBroken = receive().contains("\"code\":\"syntax\"");
        (round == 0 ? cold : isBroken ? broken : compiled).add(since(start));
      }
    }
    System.out.printf(
        "%-26s %10s %10s %10s %10s%n", "Milliseconds", "keystrokes", "median", "95%", "slowest");
    double worst =
        Math.max(
            report("first line after start", cold),
            Math.max(
                report("later, fully compiled", compiled),
                report("later, with syntax error", broken)));
    boolean met = worst <= TARGET_MILLISECONDS;
    System.out.printf(
        "The target of %.0f ms for 95%% of keystrokes is %s.%n",
        TARGET_MILLISECONDS, met ? "met" : "MISSED");
    return met;
  }

  /** Gives the 95th percentile. */
  private static double report(String label, List<Double> times) {
    double[] sorted = times.stream().mapToDouble(time -> time).sorted().toArray();
    double high = sorted[(int) Math.ceil(0.95 * sorted.length) - 1];
    System.out.printf(
        "%-26s %10d %10.0f %10.0f %10.0f%n",
        label, sorted.length, sorted[sorted.length / 2], high, sorted[sorted.length - 1]);
    return high;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }

  private static String quote(String text) {
    return '"' + text.replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private void send(String members) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
    server.getOutputStream().write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    server.getOutputStream().write(body);
    server.getOutputStream().flush();
  }

  private String receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = server.getInputStream().read();
      if (next < 0) {
        throw new EOFException("The language server has ended.");
      }
      header.append((char) next);
    }
    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
    return new String(server.getInputStream().readNBytes(length), UTF_8);
  }
}
