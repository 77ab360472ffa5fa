package org.obligor.ui.review.internal.approval;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.obligor.governance.internal.signoff.Review;
import org.obligor.governance.internal.ssh.SigningKey;
import org.obligor.ui.results.Runs;
import org.obligor.ui.results.internal.desk.Editors;
import org.obligor.ui.results.internal.desk.ProblemLinks;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.results.internal.run.Latest;
import org.obligor.ui.results.internal.run.Problem;
import org.obligor.ui.results.internal.run.RunRegistry;
import org.obligor.ui.results.internal.run.RunState;
import org.obligor.ui.results.internal.run.Task;
import org.obligor.ui.review.internal.work.Attempt;
import org.obligor.ui.review.internal.work.Bar;
import org.obligor.ui.review.internal.work.ReviewView;
import org.obligor.ui.review.internal.work.Unsaved;
import org.obligor.ui.workbench.Opener;
import org.obligor.workflow.internal.ModelFile;

/** Validates the saved model, shows the outcome, and signs a decision on just that. */
public final class SignDialog extends Dialog {
  private static final int WIDTH = 640;

  private final Path model;
  private final Consumer<Path> afterFit = this::afterFit;
  private Notice findings;
  private SignForm form;
  private Label hint;
  private Latest worker;
  private Latest adviser;
  private @Nullable Candidate candidate;

  /** Whether the warnings on screen are those for the chosen role and key. */
  private boolean advised;

  private boolean signing;

  public SignDialog(Shell parent, Path model) {
    super(parent);
    this.model = model;
    setShellStyle(SWT.DIALOG_TRIM | SWT.PRIMARY_MODAL | SWT.RESIZE);
    setBlockOnOpen(false);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Sign " + model.getFileName());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    area.setLayout(GridLayoutFactory.fillDefaults().spacing(0, 0).create());
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(area);
    findings = new Notice(area, 14);
    form = new SignForm(area, this::update, this::advise);
    hint = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(10, 0)
        .hint(1, convertHeightInCharsToPixels(2))
        .applyTo(hint);
    worker = new Latest("Validating " + model.getFileName(), area);
    adviser = new Latest("Checking a signer", area);
    area.addDisposeListener(event -> Runs.removeListener(afterFit));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    // Not the default button: Enter after a passphrase must not sign.
    Bar.keepNative(createButton(parent, IDialogConstants.OK_ID, "&Sign", false));
    Bar.keepNative(
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false));
  }

  @Override
  public void create() {
    super.create();
    validate();
  }

  private void validate() {
    Optional<Path> unsaved = Unsaved.of(model);
    if (unsaved.isPresent()) {
      hold(
          Notice.Tone.CAUTION,
          Span.plain(
              unsaved.get().getFileName()
                  + " has unsaved changes, and only what is saved can be signed.  "),
          Span.link("Save and validate", this::saveAndValidate));
      return;
    }
    hold(Notice.Tone.PANEL, Span.plain("Validating " + model.getFileName() + "…"));
    String seen = textInEditor();
    worker.compute(
        monitor -> Attempt.of(model, () -> Candidate.of(model, seen, monitor)), this::validated);
  }

  private void saveAndValidate() {
    Unsaved.save(model);
    validate();
  }

  private String textInEditor() {
    return Arrays.stream(Opener.page().getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(editor -> Editors.file(editor).filter(model::equals).isPresent())
        .map(editor -> Adapters.adapt(editor, ITextEditor.class))
        .filter(Objects::nonNull)
        .map(text -> text.getDocumentProvider().getDocument(text.getEditorInput()).get())
        .findFirst()
        .orElse("");
  }

  private void validated(Attempt<Optional<Candidate>> attempt) {
    Optional<Candidate> found = attempt.value();
    if (found == null) {
      refuse("The model cannot be signed.", attempt.problems());
    } else if (found.isPresent()) {
      candidate = found.get();
      form.offer(found.get());
      advise();
    } else {
      Path fitFile = ModelFile.fitFile(model);
      boolean outdated = Files.exists(fitFile);
      hold(
          Notice.Tone.CAUTION,
          Span.plain(
              outdated
                  ? fitFile.getFileName() + " does not belong to the model as it is now.  "
                  : "The model learns from data and has no fit file, so its PDs are not fixed yet. "
                      + " "),
          Span.link(outdated ? "Fit it again, and replace that file" : "Fit it now", this::fit));
    }
  }

  private void fit() {
    hold(Notice.Tone.PANEL, Span.plain("Fitting " + model.getFileName() + "…"));
    Runs.addListener(afterFit);
    RunRegistry.start(model, Task.FIT);
  }

  private void afterFit(Path file) {
    RunState state = RunRegistry.state(model);
    if (file.equals(model) && state.phase() != RunState.Phase.RUNNING) {
      Runs.removeListener(afterFit);
      if (state.phase() == RunState.Phase.REFUSED) {
        refuse("The model could not be fitted.", state.problems());
      } else {
        validate();
      }
    }
  }

  private void advise() {
    advised = false;
    update();
    Candidate present = candidate;
    if (present != null) {
      String role = form.role();
      Optional<SigningKey> key = form.keys.key();
      adviser.compute(
          monitor ->
              Attempt.of(
                  model, () -> present.warnings(role, key.map(SigningKey::publicKey).orElse(null))),
          attempt -> {
            List<String> warnings = attempt.value();
            if (warnings == null) {
              refuse("The model cannot be signed.", attempt.problems());
            } else {
              advised = true;
              say(Findings.tone(present, warnings), Findings.of(present, warnings));
            }
          });
    }
  }

  private void refuse(String heading, List<Problem> problems) {
    List<Span> spans =
        new ArrayList<>(
            List.of(Span.bold(heading + "  "), Span.link("Validate again", this::validate)));
    ProblemLinks.add(spans, model, problems);
    hold(Notice.Tone.ALARM, spans.toArray(Span[]::new));
  }

  /** Says why there is nothing to sign. */
  private void hold(Notice.Tone tone, Span... spans) {
    candidate = null;
    advised = false;
    adviser.cancel();
    say(tone, List.of(spans));
  }

  private void say(Notice.Tone tone, List<Span> spans) {
    findings.show(tone, spans);
    update();
  }

  private void update() {
    boolean unlocked = form.keys.key().isPresent();
    hint.setText(
        unlocked && form.lacksWaiver()
            ? "The validation fails. To approve all the same, say why in the waiver."
            : form.keys.remark());
    getButton(IDialogConstants.OK_ID).setEnabled(advised && unlocked && !form.lacksWaiver());
    Shell shell = getShell();
    shell.layout(true, true);
    shell.setSize(shell.getSize().x, shell.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  @Override
  protected void okPressed() {
    Candidate present = requireNonNull(candidate);
    SigningKey key = form.keys.key().orElseThrow();
    Review.Opinion opinion = form.opinion();
    signing = true;
    hold(Notice.Tone.PANEL, Span.plain("Signing…"));
    worker.compute(monitor -> Attempt.of(model, () -> present.sign(opinion, key)), this::signed);
  }

  private void signed(Attempt<Path> attempt) {
    signing = false;
    if (attempt.value() == null) {
      refuse("Nothing was signed.", attempt.problems());
    } else {
      form.keys.remember();
      close();
      ReviewView.showAfresh(ApprovalView.ID);
    }
  }

  // A signature that is being written cannot be called back.
  @Override
  public boolean close() {
    return !signing && super.close();
  }
}
