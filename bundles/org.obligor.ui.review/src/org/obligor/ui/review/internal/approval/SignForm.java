package org.obligor.ui.review.internal.approval;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.obligor.governance.internal.signoff.Review;
import org.obligor.governance.internal.signoff.Statement;

/** What a signer fills in. */
final class SignForm {
  private static final int TEXT_LINES = 2;

  final KeyFields keys;
  private final Combo role;
  private final Button approve;
  private final Text comment;
  private final Text waiver;
  private final Runnable onChange;
  private boolean validationFails;

  /** The first listener hears of any change, the second of one to the role or the key. */
  SignForm(Composite parent, Runnable onChange, Runnable onSigner) {
    this.onChange = onChange;
    Composite form = new Composite(parent, SWT.NONE);
    form.setLayout(
        GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 10).spacing(10, 6).create());
    form.setLayoutData(new GridData(GridData.FILL_HORIZONTAL));
    role = row(form, "R&ole", 2, within -> new Combo(within, SWT.READ_ONLY));
    role.addListener(SWT.Selection, event -> onSigner.run());
    keys = new KeyFields(form, onSigner);
    Composite decisions = row(form, "Decision", 2, within -> new Composite(within, SWT.NONE));
    decisions.setLayout(GridLayoutFactory.fillDefaults().numColumns(2).create());
    approve = radio(decisions, "&Approve");
    radio(decisions, "&Reject");
    approve.setSelection(true);
    comment = prose(form, "&Comment");
    waiver = prose(form, "&Waiver");
    ask(waiver, false);
    waiver.addListener(SWT.Modify, event -> onChange.run());
    approve.addListener(SWT.Selection, event -> askForWaiver());
  }

  /** A label, and beside it a control over so many columns. */
  static <T extends Control> T row(
      Composite form, String label, int columns, Function<Composite, T> maker) {
    Label name = new Label(form, SWT.NONE);
    name.setText(label);
    name.setLayoutData(new GridData());
    T control = maker.apply(form);
    control.setData(name);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(1, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Shows a row only while its answer is needed. */
  static void ask(Control field, boolean needed) {
    for (Control control : List.of(field, (Control) field.getData())) {
      control.setVisible(needed);
      ((GridData) control.getLayoutData()).exclude = !needed;
    }
  }

  private static Button radio(Composite parent, String label) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(label);
    return button;
  }

  private static Text prose(Composite form, String label) {
    Text text =
        row(
            form,
            label,
            2,
            parent -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL));
    ((GridData) text.getLayoutData()).heightHint = TEXT_LINES * text.getLineHeight();
    text.addTraverseListener(
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    return text;
  }

  /** Keeps a role that was chosen, and otherwise suggests the first that nobody has signed. */
  void offer(Candidate candidate) {
    List<String> roles = candidate.standing().roles();
    String chosen =
        Stream.concat(Stream.of(role()), RegisterLines.openRoles(candidate.standing()).stream())
            .filter(roles::contains)
            .findFirst()
            .orElse("");
    role.setItems(roles.toArray(String[]::new));
    role.select(Math.max(0, roles.indexOf(chosen)));
    validationFails = !candidate.review().failures().isEmpty();
    askForWaiver();
  }

  private void askForWaiver() {
    ask(waiver, needsWaiver());
    onChange.run();
  }

  private boolean needsWaiver() {
    return validationFails && approve.getSelection();
  }

  boolean lacksWaiver() {
    return needsWaiver() && Review.isBlank(waiver.getText());
  }

  String role() {
    return role.getText();
  }

  Review.Opinion opinion() {
    return new Review.Opinion(
        role(),
        approve.getSelection() ? Statement.Decision.APPROVED : Statement.Decision.REJECTED,
        typed(comment),
        needsWaiver() ? typed(waiver) : "");
  }

  private static String typed(Text text) {
    return text.getText().replace("\r\n", "\n").strip();
  }
}
