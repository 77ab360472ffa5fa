package org.obligor.ui.tests.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.export.internal.Format;
import org.obligor.ui.review.internal.export.Exports;
import org.obligor.ui.tests.harness.Examples;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.results.Book;
import org.obligor.ui.workbench.Opener;

@WorkbenchTest
class ExportTest {
  @TempDir Path folder;

  @Test
  void eachFormatIsWrittenAndNothingIsReplacedUnasked() throws IOException {
    Book book = Book.open(folder);
    assertThat(Menus.labels(Menus.bar("Model", "Export As")))
        .containsExactly("PMML…", "SQL…", "XMI…");
    Map.of(Format.PMML, "<PMML", Format.SQL, "SELECT", Format.XMI, "xmi:version")
        .forEach(
            (format, sign) -> {
              Path out = folder.resolve(format.name());
              Exports.write(Ui.shell(), book.model(), format, out);
              assertThat(Messages.take())
                  .singleElement()
                  .asString()
                  .startsWith("Wrote " + format.fileName());
              assertThat(out.resolve(format.fileName())).content(UTF_8).contains(sign, "risk");
            });

    Exports.write(Ui.shell(), book.model(), Format.PMML, folder.resolve("SQL"));
    assertThat(Messages.take()).singleElement().asString().startsWith("Replace test-rows.csv in ");
    assertThat(folder.resolve("SQL/model.pmml")).doesNotExist();
  }

  @Test
  void aStepThatTheFormatCannotHoldIsNamed() throws IOException {
    Path model = Examples.copy("utilities", folder);
    Opener.open(model);

    Exports.write(Ui.shell(), model, Format.SQL, folder.resolve("out"));

    assertThat(Messages.take())
        .singleElement()
        .asString()
        .startsWith("model.pdm cannot be exported as SQL. Nothing was written.")
        .containsPattern("Line \\d+: merton is refused, as ");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
