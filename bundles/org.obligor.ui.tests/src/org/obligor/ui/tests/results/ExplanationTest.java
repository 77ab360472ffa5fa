package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ExplanationTest {
  @TempDir Path folder;

  @Test
  void explainsTheSelectedRowOfASortedGridAndJumpsToTheModel() throws Exception {
    String model = Book.MODEL + "impute median over risk\nfloor 1%\n";
    Book book =
        Book.open(
                folder, model, "firm,risk\nAlder,0.008\nBirch,\nCedar,0.002\nElm,0.5\nFir,0.001\n")
            .run();
    Rows.sortBy("pd");
    Rows.sortBy("pd");

    Rows.select("pd", 2);

    View view = View.of(Ids.EXPLANATION_VIEW).waitFor("Birch: PD 1.0000%, grade B");
    assertThat(view.line("risk").getText(1)).isEqualTo("0.005");
    assertThat(view.remark("risk")).isEqualTo("imputed by median");
    assertThat(view.remark("floor")).isEqualTo("raised to 1%");
    assertThat(view.line("floor").getBackground())
        .isEqualTo(view.line("risk").getBackground())
        .isNotEqualTo(view.line("scale").getBackground());
    View.doubleClick(view.line("floor"));
    assertThat(book.selectedText()).isEqualTo("floor 1%");

    View.select(view.line("scale"));
    view.follow("Line 7");
    assertThat(book.selectedText()).isEqualTo("parameter scale = 1");
  }

  @Test
  void aFailedRowHasItsCauseAndAVanishedOneIsNotReplaced() throws Exception {
    Book book = Book.open(folder).run();

    Rows.select("firm", 1);
    assertThat(View.of(Ids.EXPLANATION_VIEW).waitFor("Birch: no PD").text())
        .contains("risk is missing");

    book.rewriteFirms("firm,risk\nAlder,0.02\nCedar,0.1\n");
    book.run();
    assertThat(View.of(Ids.EXPLANATION_VIEW).waitFor("Birch is not in this run").lines()).isEmpty();
  }
}
