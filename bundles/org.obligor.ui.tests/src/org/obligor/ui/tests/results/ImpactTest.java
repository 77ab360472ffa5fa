package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.workbench.Ids;

@WorkbenchTest
class ImpactTest {
  @TempDir Path folder;

  @Test
  void savingRerunsAndMarksWhatChanged() throws Exception {
    Book book = Book.open(folder).run();

    book.type("risk * scale", "if risk > 0.5% and risk < 5% then risk * 2 else risk * scale");
    book.save();
    book.finish();

    assertThat(View.results().text())
        .contains("2 changed", "2 with a higher PD, 1 in another grade.");
    Rows.awaitListing(() -> View.results().follow("Show only these"));
    assertThat(Rows.column("firm")).containsExactly("Alder", "Elm");
    assertThat(Rows.column("pd")).containsExactly("4.0000%", "1.8000%");
    assertThat(Rows.column("previous pd")).containsExactly("2.0000%", "0.9000%");
    assertThat(Rows.column("pd change")).containsExactly("+2.0000 pp", "+0.9000 pp");
    assertThat(Rows.column("grade")).containsExactly("B", "B");
    assertThat(Rows.column("previous grade")).containsExactly("B", "BB");

    book.run();
    assertThat(View.results().text()).contains("No PD or grade changed");
    assertThat(Rows.column("firm")).hasSize(5);
  }

  @Test
  void aMovedGradeEdgeIsAChange() throws Exception {
    Book book = Book.open(folder).run();

    book.type("5%) -> \"B\"\n  [5%", "2%) -> \"B\"\n  [2%");
    book.run();

    assertThat(View.results().text()).contains("1 changed", "previous run: 1 in another grade.");
    assertThat(Rows.column("previous grade")).containsExactly("B", "", "", "", "");
  }

  @Test
  void obligorsAreMatchedByKeyAndStaySelected() throws Exception {
    Book book = Book.open(folder).run();
    Rows.select("firm", 2);

    book.rewriteFirms("firm,risk\nFir,0.3\nCedar,0.06\nElm,\nBirch,0.01\nAlder,0.02\n");
    book.run();

    assertThat(View.results().text())
        .contains(
            "4 changed", "1 with a lower PD, 1 newly failed, 1 no longer failed, 1 new, 1 gone.");
    assertThat(Rows.column("previous pd")).containsExactly("", "10.0000%", "0.9000%", "", "");
    View.of(Ids.EXPLANATION_VIEW).waitFor("Cedar: PD 6.0000%");
  }

  @Test
  void rowNumbersOfAnotherFileAreNotTakenForKeys() throws Exception {
    Book book = Book.open(folder, Book.MODEL.replace("key firm", "firm"), Book.FIRMS).run();

    book.rewriteFirms("firm,risk\nElm,0.009\n");
    book.run();

    assertThat(View.results().text()).contains("Not compared").doesNotContain("changed");
  }
}
