package org.obligor.ui.tests.editor;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.eclipse.swt.custom.ST;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

/**
 * Prints how long a keystroke takes to become a squiggle, or to remove one, in a model of 500
 * lines. It judges nothing, and runs only when named with -Dtest.
 */
@WorkbenchTest
class KeystrokeBenchmark {
  private static final int KEYSTROKES = 100;

  @Test
  void keystrokeToMarker(@TempDir Path folder) throws IOException, PartInitException {
    Path file = Examples.copy("utilities", folder);
    Files.writeString(file, enlarged(Files.readString(file)));
    OpenModel model = OpenModel.at(file);
    Ui.page().showView(Ids.PROBLEMS_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    model.caretAfter("let net_debt = total_debt");

    Duration busy = processorTime();
    double[] millis = new double[KEYSTROKES];
    for (int i = 0; i < KEYSTROKES; i++) {
      boolean wrong = i % 2 == 0;
      long start = System.nanoTime();
      if (wrong) {
        model.type("x");
      } else {
        model.widget().invokeAction(ST.DELETE_PREVIOUS);
      }
      Ui.waitUntil(
          "the marker follows",
          () ->
              OpenModel.markers(model.file()).isEmpty() != wrong
                  && model.underlined().isEmpty() != wrong);
      millis[i] = (System.nanoTime() - start) / 1e6;
      Ui.settle();
    }

    double first = millis[0];
    Arrays.sort(millis);
    System.out.printf(
        "Keystroke to marker, %d lines: first %.0f ms, median %.0f ms, 95%% %.0f ms, slowest %.0f"
            + " ms%n",
        model.text().lines().count(),
        first,
        millis[KEYSTROKES / 2],
        millis[KEYSTROKES * 95 / 100],
        millis[KEYSTROKES - 1]);
    System.out.printf(
        "Processor time of all threads: %d ms a keystroke. Load average %.1f on %d cores%n",
        processorTime().minus(busy).toMillis() / KEYSTROKES,
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        Runtime.getRuntime().availableProcessors());
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static String enlarged(String example) {
    StringBuilder segments = new StringBuilder();
    for (int n = 1; (example + segments).lines().count() < 500; n++) {
      segments.append(
          """
          ratio margin_N = ebit / (revenue + N)
          scorecard score_N {
            percentile(margin_N) weight 60%
            percentile(equity_ratio) weight 40%
          }
          segment Size_N when revenue < N_000_000 {
            pd = intervals score_N {
              [50, 100] -> 1%
              [0, 50) -> 3%
            }
          }
          """
              .replace("N", String.valueOf(n)));
    }
    return example.replace("segment Listed", segments + "segment Listed");
  }
}
