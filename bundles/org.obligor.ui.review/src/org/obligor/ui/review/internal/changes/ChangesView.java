package org.obligor.ui.review.internal.changes;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.obligor.governance.internal.diff.Classification;
import org.obligor.governance.internal.diff.Comparison;
import org.obligor.governance.internal.diff.MarkdownReport;
import org.obligor.ui.results.internal.gallery.Gallery;
import org.obligor.ui.results.internal.gallery.Page;
import org.obligor.ui.results.internal.look.Notice;
import org.obligor.ui.results.internal.look.Span;
import org.obligor.ui.review.internal.work.Bar;
import org.obligor.ui.review.internal.work.ReviewView;
import org.obligor.ui.review.internal.work.Unsaved;
import org.obligor.ui.review.internal.work.Work;

/** How the active model differs from another version of it, and what that does to the PDs. */
public final class ChangesView extends ReviewView<ChangesView.Report> {
  public static final String ID = "org.obligor.ui.review.changes";

  /** Without a repository to take a revision from, there is no comparison. */
  record Report(@Nullable Comparison comparison, List<Page> pages, String markdown) {}

  private final Map<Path, Baseline> baselines = new HashMap<>();
  private @Nullable Controls controls;
  private String markdown = "";

  private record Controls(Text baseline, Button copy, Gallery gallery) {}

  public ChangesView() {
    super(
        new Wording(
            "See here how a model differs from an earlier version, and what that does to its PDs.",
            "Comparing the versions",
            "The versions could not be compared."));
  }

  @Override
  protected void createContent(Bar top, Composite parent) {
    top.label("Compare with");
    Text field = top.field(SWT.NONE);
    field.setToolTipText(
        "A git revision, such as HEAD, HEAD~1, main or a tag; or another model's file");
    field.addListener(SWT.DefaultSelection, event -> compareWith(field.getText()));
    top.button("Compare", () -> compareWith(field.getText()));
    top.button("File…", this::chooseFile);
    controls =
        new Controls(
            field, top.button("Copy as Markdown", this::copy), new Gallery(parent, this::jump));
  }

  private Controls controls() {
    return requireNonNull(controls);
  }

  private Baseline baseline(Path file) {
    return baselines.getOrDefault(file, Baseline.LAST_COMMIT);
  }

  @Override
  protected void turnTo(Path file) {
    controls().baseline().setText(baseline(file).name());
  }

  private void compareWith(String name) {
    model()
        .ifPresent(
            file -> {
              baselines.put(
                  file, name.isBlank() ? Baseline.LAST_COMMIT : new Baseline(name.strip()));
              turnTo(file);
              Unsaved.save(file);
              startOver();
            });
  }

  private void chooseFile() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
    dialog.setText("Compare With");
    model().ifPresent(file -> dialog.setFilterPath(String.valueOf(file.getParent())));
    dialog.setFilterNames(new String[] {"Models (*.pdm)", "All files"});
    dialog.setFilterExtensions(new String[] {"*.pdm", "*"});
    Optional.ofNullable(dialog.open()).ifPresent(this::compareWith);
  }

  private void copy() {
    Clipboard clipboard = new Clipboard(getSite().getShell().getDisplay());
    clipboard.setContents(new Object[] {markdown}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  @Override
  protected Work<Report> work(Path file) {
    Baseline baseline = baseline(file);
    return (model, inputs, monitor) ->
        baseline
            .compare(model, inputs, monitor)
            .map(found -> new Report(found, ChangePages.of(found), MarkdownReport.of(found)))
            .orElse(new Report(null, List.of(), ""));
  }

  @Override
  protected void show(Report fresh) {
    markdown = fresh.markdown();
    controls().gallery().show(fresh.pages());
  }

  @Override
  protected Caption caption(Report current) {
    Comparison comparison = current.comparison();
    if (comparison == null) {
      return new Caption(
          Notice.Tone.PANEL,
          List.of(
              Span.plain("The model is in no git repository, so it has no earlier revisions.  "),
              Span.link("Compare it with another file", this::chooseFile)));
    }
    Classification.Verdict verdict = comparison.classification().verdict();
    return new Caption(
        comparison.impact() == null || verdict == Classification.Verdict.MATERIAL
            ? Notice.Tone.ALARM
            : Notice.Tone.PANEL,
        List.of(
            Span.bold(verdict.sentence() + " "),
            Span.plain(comparison.title() + ". " + String.join(" ", comparison.notes()))));
  }

  @Override
  protected void setOutOfDate(boolean outOfDate) {
    controls().gallery().setOutOfDate(outOfDate);
    controls().copy().setEnabled(!outOfDate && !markdown.isEmpty());
  }
}
