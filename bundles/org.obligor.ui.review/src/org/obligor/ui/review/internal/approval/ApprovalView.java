package org.obligor.ui.review.internal.approval;

import static java.util.Objects.requireNonNull;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.obligor.governance.internal.signoff.Standing;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.look.ValueTree;
import org.obligor.ui.review.internal.changes.ChangesView;
import org.obligor.ui.review.internal.work.Bar;
import org.obligor.ui.review.internal.work.ReviewView;
import org.obligor.ui.review.internal.work.Work;
import org.obligor.ui.workbench.internal.Failures;
import org.obligor.workflow.internal.Request;

/** Whether the active model is approved, why not, and who has signed it. */
public final class ApprovalView extends ReviewView<Standing> {
  public static final String ID = "org.obligor.ui.review.approval";

  private static final String DIFF_COMMAND = "'obligor diff' shows how.";

  private @Nullable Text signers;
  private @Nullable ValueTree register;

  public ApprovalView() {
    super(
        new Wording(
            "See here whether a model is approved, and who has signed it.",
            "Verifying the sign-offs",
            "The sign-offs could not be verified."));
  }

  @Override
  protected void createContent(Bar top, Composite parent) {
    top.label("Allowed signers");
    Text field = top.field(SWT.NONE);
    field.setMessage("A file that says who holds which key");
    field.addListener(SWT.DefaultSelection, event -> verifyAgainst(field.getText()));
    field.addListener(
        SWT.FocusOut,
        event -> {
          if (!field.getText().equals(chosenName())) {
            verifyAgainst(field.getText());
          }
        });
    signers = field;
    top.button("Choose…", this::chooseSigners);
    top.button(
        "Sign…",
        () -> model().ifPresent(file -> new SignDialog(getSite().getShell(), file).open()));
    register = new ValueTree(parent, this::jump);
  }

  private static String chosenName() {
    return SignersFile.chosen().map(Path::toString).orElse("");
  }

  private void nameSigners() {
    requireNonNull(signers).setText(chosenName());
  }

  private void chooseSigners() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
    dialog.setText("Allowed Signers");
    SignersFile.chosen()
        .or(this::model)
        .ifPresent(near -> dialog.setFilterPath(String.valueOf(near.getParent())));
    Optional.ofNullable(dialog.open()).ifPresent(this::verifyAgainst);
  }

  private void verifyAgainst(String name) {
    try {
      SignersFile.choose(
          name.isBlank()
              ? ""
              : model()
                  .orElse(Path.of(""))
                  .resolveSibling(name.strip())
                  .toAbsolutePath()
                  .normalize()
                  .toString());
      nameSigners();
      redoAll();
    } catch (InvalidPathException e) {
      nameSigners();
      Failures.tell("This is no file's name.", e);
    }
  }

  @Override
  protected Work<Standing> work(Path file) {
    // Another window of the IDE may have chosen another file.
    if (!requireNonNull(signers).isFocusControl()) {
      nameSigners();
    }
    return (model, inputs, monitor) ->
        Standing.stored(model, Request.asWritten(false, monitor), SignersFile.read(inputs));
  }

  @Override
  protected void show(Standing fresh) {
    requireNonNull(register).show(RegisterLines.HEADINGS, RegisterLines.of(fresh));
  }

  @Override
  protected Caption caption(Standing current) {
    List<Span> spans = new ArrayList<>(List.of(Span.bold(current.state().words())));
    spans.add(Span.plain(current.isApproved() ? " by " + current.approvers() + "." : ".  "));
    if (current.state() == Standing.State.UNVERIFIED) {
      spans.add(Span.link("Choose an allowed-signers file", this::chooseSigners));
    }
    for (String fault : current.faults()) {
      spans.add(Span.plain("\n" + fault.replace(DIFF_COMMAND, "")));
      if (fault.endsWith(DIFF_COMMAND)) {
        spans.add(Span.link("Compare", () -> showAfresh(ChangesView.ID)));
      }
    }
    Notice.Tone tone =
        switch (current.state()) {
          case APPROVED -> Notice.Tone.PANEL;
          case UNVERIFIED, NOT_APPROVED -> Notice.Tone.CAUTION;
          case REJECTED -> Notice.Tone.ALARM;
        };
    return new Caption(tone, spans);
  }

  @Override
  protected void setOutOfDate(boolean outOfDate) {
    requireNonNull(register).setOutOfDate(outOfDate);
  }
}
