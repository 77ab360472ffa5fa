package org.obligor.ui.tests.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obligor.ui.tests.harness.Menus;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.WorkbenchTest;
import org.obligor.ui.tests.results.Book;
import org.obligor.ui.tests.results.View;
import org.obligor.ui.workbench.Ids;
import org.obligor.ui.workbench.internal.Settings;

@WorkbenchTest
class ApprovalTest {
  private static final String VIEW = "org.obligor.ui.review.approval";
  private static final String PASSPHRASE = "correct horse";

  @TempDir static Path keys;
  @TempDir Path folder;

  @BeforeAll
  static void makeKeys() throws Exception {
    Tools.run(keys, "ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", "dev");
    Tools.run(keys, "ssh-keygen", "-q", "-t", "ed25519", "-a", "2", "-N", PASSPHRASE, "-f", "val");
    Files.writeString(
        keys.resolve("signers"),
        "dev@example.org "
            + Files.readString(keys.resolve("dev.pub"))
            + "val@example.org "
            + Files.readString(keys.resolve("val.pub")));
  }

  @AfterEach
  void tidy() {
    dialogs().forEach(Shell::dispose);
    Settings.put("signers", "");
    Settings.put("signing-key", "");
    View.of(Ids.GRID_VIEW);
  }

  @Test
  void twoSignaturesApproveAModelUntilItChanges() throws Exception {
    Book book = Book.open(folder);
    View view = View.of(VIEW).waitFor("The sign-off of the role developer is missing.");

    Form first = openDialog().waitFor("Validation: 0 passed, 0 failed; 4 of 5 rows got a PD.");
    assertThat(first.text()).contains("Warning: The model has no 'require'");
    assertThat(first.field("Role", Combo.class).getItems())
        .containsExactly("developer", "validator");
    sign(first.type("Key file", keys.resolve("dev")));

    Form second = openDialog().waitFor("This key has signed as developer too");
    assertThat(second.field("Role", Combo.class).getText()).isEqualTo("validator");
    second.type("Key file", keys.resolve("val")).waitFor("Enter the key's passphrase.");
    second.type("Passphrase", "wrong").waitFor("The passphrase is wrong");
    assertThat(second.button("Sign").isEnabled()).isFalse();
    sign(second.type("Passphrase", PASSPHRASE).type("Comment", "Fit for a year"));

    view.waitFor("Signed, but the signers are not verified");
    Form.of(view).enter("Allowed signers", keys.resolve("signers"));
    view.waitFor("Approved by dev@example.org as developer and val@example.org as validator.");
    assertThat(view.remark("validator")).contains("Fit for a year");
    assertThat(Settings.get("signers")).isEqualTo(keys.resolve("signers").toString());
    Path signOff = signOffs().get(1);
    Tools.run(
        new ProcessBuilder(
                "ssh-keygen",
                "-Y",
                "verify",
                "-f",
                "signers",
                "-I",
                "val@example.org",
                "-n",
                "obligor-validator",
                "-s",
                signOff + ".sig")
            .directory(keys.toFile())
            .redirectInput(signOff.toFile()));

    Ui.document(book.editor()).set(Book.MODEL.replace("scale = 1", "scale = 2"));
    assertThat(view.waitFor("unsaved changes").text()).doesNotContain("Approved");
    Ui.page().saveEditor(book.editor(), false);
    assertThat(view.text()).doesNotContain("Approved");
    assertThat(view.waitFor("Not approved").text())
        .contains("in its meaning. Compare")
        .doesNotContain("obligor diff");
  }

  @Test
  void aFailedValidationNeedsAWaiverToBeApprovedButNotToBeRejected() throws Exception {
    // As Notepad writes it, which the editor's text must still be found to match.
    String model = Book.MODEL + "validation {\n  require mean(pd) < 1%\n}\n";
    Book.open(folder, "\uFEFF" + model.replace("\n", "\r\n"), Book.FIRMS);
    Form dialog = openDialog().waitFor("Failed: require mean(pd) < 1%");
    dialog.type("Key file", keys.resolve("dev")).waitFor("say why in the waiver");
    assertThat(dialog.type("Waiver", " \n").button("Sign").isEnabled()).isFalse();
    sign(dialog.type("Waiver", "Cedar is being sold"));
    View view = View.of(VIEW).waitFor("Not approved");
    assertThat(view.remark("developer")).contains("Cedar is being sold");

    dialog = openDialog().type("Key file", keys.resolve("val")).type("Passphrase", PASSPHRASE);
    dialog.button("Approve").setSelection(false);
    dialog.button("Reject").setSelection(true);
    dialog.button("Approve").notifyListeners(SWT.Selection, new Event());
    sign(dialog);
    view.waitFor("rejected the model as validator");
  }

  @Test
  void whatIsSignedIsSavedFittedAndUnchangedSince() throws Exception {
    Book book = Book.open(folder);
    String learning = Book.MODEL.replace("risk * scale", "percentile(risk) * scale / 1000");
    Ui.document(book.editor()).set(learning);

    Form dialog = openDialog().type("Key file", keys.resolve("dev")).waitFor("You sign with");
    assertThat(dialog.button("Sign").isEnabled()).isFalse();
    dialog.follow("Save and validate").follow("Fit it now").waitFor("Validation: ");
    assertThat(book.model()).hasContent(learning);
    assertThat(folder.resolve("model.fit.json")).exists();

    Files.writeString(book.model(), learning.replace("scale = 1", "scale = 2"));
    dialog.press("Sign");
    dialog.waitFor("Nothing was signed.").waitFor("model.pdm has changed since the validation.");
    assertThat(folder.resolve("model.signoffs")).doesNotExist();
  }

  private List<Path> signOffs() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("model.signoffs"))) {
      return files.filter(file -> file.toString().endsWith(".signoff")).sorted().toList();
    }
  }

  private static Stream<Shell> dialogs() {
    return Arrays.stream(Ui.shell().getShells())
        .filter(shell -> shell.getText().startsWith("Sign "));
  }

  private static Form openDialog() {
    Menus.click(Menus.bar("Model"), "Sign…");
    return new Form(dialogs().findFirst().orElseThrow());
  }

  private static void sign(Form dialog) {
    dialog.press("Sign");
    Ui.waitUntil("the dialog has closed", dialog.root()::isDisposed);
  }
}
