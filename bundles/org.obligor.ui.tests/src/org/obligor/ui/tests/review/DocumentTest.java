package org.obligor.ui.tests.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.report.internal.Format;
import org.obligor.ui.review.internal.document.Documents;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Messages;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.results.Book;
import org.obligor.ui.tests.results.View;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.internal.html.HtmlEditor;

@WorkbenchTest
class DocumentTest {
  private static final String VIEW = "org.obligor.ui.review.document";
  private static final String MODEL =
      Book.MODEL + "/**\n * # Purpose\n * Scores Ελλάδα and Київ.\n */\n";

  @TempDir Path folder;

  @AfterEach
  void showTheExplanationAgain() {
    View.of(Ids.EXPLANATION_VIEW);
  }

  @Test
  void theViewFollowsEachSaveAndKeepsItsPlace() throws IOException {
    assumeTrue(HtmlEditor.canEmbed(Ui.shell()), "WebKit is not installed");
    Book book = Book.open(folder, MODEL, Book.FIRMS);
    View view = View.of(VIEW).waitFor("Not approved.");
    Browser browser = Widgets.in(view.part(), Browser.class);
    waitFor(browser, "document.body.innerText.includes('Scores Ελλάδα and Київ.')");
    browser.execute("window.scrollTo(0, 900)");
    waitFor(browser, "window.scrollY == 900");

    Ui.document(book.editor()).set(MODEL.replace("Scores", "Grades"));
    view.waitFor("Out of date. model.pdm has unsaved changes.").follow("Save");
    waitFor(browser, "document.body.innerText.includes('Grades Ελλάδα') && window.scrollY == 900");

    String address = browser.getUrl();
    List<Boolean> followed = new ArrayList<>();
    LocationListener witness = LocationListener.changingAdapter(event -> followed.add(event.doit));
    browser.addLocationListener(witness);
    browser.execute(
        "location.href = '"
            + Files.writeString(folder.resolve("other.html"), "Other").toUri()
            + "'");
    Ui.waitUntil("the browser has asked to leave", () -> !followed.isEmpty());
    browser.removeLocationListener(witness);
    assertThat(followed).containsOnly(false);
    browser.execute("document.querySelector('nav a:last-of-type').click()");
    waitFor(browser, "window.scrollY > 900");
    assertThat(browser.getUrl()).startsWith(address + "#");

    Ui.document(book.editor()).set(MODEL.replace("Scores", "Ranks"));
    // Or the build might end before the click.
    Job.getJobManager().suspend();
    try {
      Ui.page().saveEditor(book.editor(), false);
      view.follow("Cancel");
    } finally {
      Job.getJobManager().resume();
    }
    view.waitFor("Out of date. It was cancelled.").follow("Try again");
    waitFor(browser, "document.body.innerText.includes('Ranks Ελλάδα')");
  }

  @Test
  void allThreeFormatsAreSavedWithTheEditsOnScreen() throws IOException {
    Book book = Book.open(folder);
    Ui.document(book.editor()).set(MODEL);
    assertThat(Menus.labels(Menus.bar("Model", "Save Document As")))
        .containsExactly("HTML…", "PDF…", "Word…");

    assertThat(Files.readString(save(book, Format.HTML, "book.html")))
        .contains("Scores Ελλάδα and Київ.");
    assertThat(Files.readString(save(book, Format.PDF, "book.pdf"), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF-")
        .contains("/FontFile2", "%%EOF");
    try (ZipFile word = new ZipFile(save(book, Format.DOCX, "book.docx").toFile())) {
      assertThat(word.getInputStream(word.getEntry("word/document.xml")))
          .asString(UTF_8)
          .contains("Ελλάδα");
    }

    Documents.save(Ui.shell(), book.model(), Format.HTML, folder.resolve("firms.csv"));
    assertThat(Messages.take())
        .singleElement()
        .asString()
        .contains("Nothing was written.", "is an input");
    assertThat(folder.resolve("firms.csv")).hasContent(Book.FIRMS);
  }

  private Path save(Book book, Format format, String name) {
    Documents.save(Ui.shell(), book.model(), format, folder.resolve(name));
    assertThat(Messages.take())
        .singleElement()
        .asString()
        .contains("Wrote " + name, "Not approved");
    return folder.resolve(name);
  }

  private static void waitFor(Browser browser, String condition) {
    Ui.waitUntil(
        condition,
        () -> {
          try {
            return Boolean.TRUE.equals(browser.evaluate("return " + condition));
          } catch (SWTException stillLoading) {
            return false;
          }
        });
  }
}
