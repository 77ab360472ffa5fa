package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.engine.internal.run.ResultColumn;
import org.obligor.ui.results.Runs;
import org.obligor.ui.tests.harness.WorkbenchTest;

@WorkbenchTest
class CancellingTest {
  @TempDir Path folder;

  private final Gate gate = new Gate();
  private Book book;

  @BeforeEach
  void holdASecondRunUp() throws Exception {
    book = Book.open(folder).run();
    book.type("risk * scale", "gate(risk) * 3 * scale");
    book.save();
    gate.awaitRun();
  }

  @AfterEach
  void removeTheMethod() {
    gate.close();
  }

  @Test
  void aCancelledRunLeavesTheOlderResultsMarked() {
    assertThat(View.results().waitFor("Computing gate").text())
        .contains("Out of date. Running model.pdm");

    View.results().follow("Cancel");
    gate.open();

    assertThat(View.results().waitFor("The run was cancelled").text()).contains("Out of date");
    assertThat(Rows.column("pd")).startsWith("2.0000%");
  }

  @Test
  void aNewerRunSupersedesOneThatIsUnderWay() throws Exception {
    List<Double> seen = new ArrayList<>();
    Consumer<Path> listener =
        model -> {
          assertThat(Display.getCurrent()).isNotNull();
          seen.add(
              Runs.latest(model).orElseThrow().run().column(ResultColumn.Role.PD).numbers()[0]);
        };
    Runs.addListener(listener);
    try {
      book.type("* 3", "* 4");
      book.save();
      gate.open();
      book.finish();
    } finally {
      Runs.removeListener(listener);
    }

    assertThat(seen).containsExactly(0.02, 0.08);
    assertThat(Rows.column("previous pd")).startsWith("2.0000%");
  }
}
