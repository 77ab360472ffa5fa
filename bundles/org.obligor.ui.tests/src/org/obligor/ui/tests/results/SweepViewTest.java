package org.obligor.ui.tests.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obligor.ui.tests.results.Pages.marks;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.results.chart.Series;
import org.obligor.ui.results.internal.study.SweepView;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.review.Form;

@WorkbenchTest
class SweepViewTest {
  private static final String FIRMS = "firm,risk\nAlder,0.125\nBirch,0.375\n";

  @TempDir Path folder;

  @Test
  void theTableAndTheChartFollowTheParameterAndTheModel() throws Exception {
    Book book = Book.open(folder, Book.MODEL, FIRMS).run();
    View view = View.of(SweepView.ID).waitFor(", run at ").waitFor("Choose a parameter");
    Form form = Form.of(view);
    assertThat(form.field("From", Text.class).getText()).isEqualTo("0.5");
    assertThat(form.field("To", Text.class).getText()).isEqualTo("1.5");

    form.type("To", "much").press("Compute");
    view.waitFor("The parameter scale is a number");
    form.type("From", "0").type("To", "2").type("Steps", "2").press("Compute");

    assertThat(computed(view).column("Mean PD")).containsExactly("0%", "25%", "50%");
    assertThat(marks(computed(view).chart(), "Mean PD"))
        .containsExactly(
            new Series.Mark(0, 0, ""), new Series.Mark(1, 0.25, ""), new Series.Mark(2, 0.5, ""));

    book.type("risk * scale", "risk * scale / 2");
    view.waitFor("Out of date");
    book.save();

    assertThat(computed(view.waitFor(", run at ")).column("Mean PD"))
        .containsExactly("0%", "12.5%", "25%");
  }

  @Test
  void aModelWithoutParametersGetsASentence() throws Exception {
    Book.open(folder, Book.MODEL.replace("parameter scale", "let scale"), FIRMS).run();

    View view = View.of(SweepView.ID).waitFor("nothing to vary");

    assertThat(view.visible(Button.class)).isEmpty();
  }

  private static Pages computed(View view) {
    Ui.waitUntil("the table is on screen", () -> view.visible(Table.class).findAny().isPresent());
    return new Pages(view);
  }
}
