package org.obligor.ui.tests.review;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.obligor.ui.tests.harness.Ui;
import org.obligor.ui.tests.harness.Widgets;
import org.obligor.ui.tests.results.View;

/** Fills in the fields of a view or a dialog by their labels. */
public record Form(Control root) {
  public static Form of(View view) {
    return new Form(view.part().getSite().getService(Composite.class));
  }

  public <T> T field(String label, Class<T> type) {
    Label found =
        Widgets.all(root, Label.class)
            .filter(each -> Action.removeMnemonics(each.getText()).equals(label))
            .findFirst()
            .orElseThrow();
    List<Control> siblings = List.of(found.getParent().getChildren());
    return type.cast(siblings.get(siblings.indexOf(found) + 1));
  }

  public Form type(String label, Object text) {
    Text field = field(label, Text.class);
    Ui.waitUntil(label + " can be filled in", () -> field.isEnabled() && field.getVisible());
    field.setText(text.toString());
    return this;
  }

  void enter(String label, Object text) {
    type(label, text).field(label, Text.class).notifyListeners(SWT.DefaultSelection, new Event());
  }

  Button button(String label) {
    return Widgets.all(root, Button.class)
        .filter(each -> Action.removeMnemonics(each.getText()).equals(label))
        .findFirst()
        .orElseThrow();
  }

  public void press(String label) {
    Ui.waitUntil(label + " can be pressed", button(label)::isEnabled);
    button(label).notifyListeners(SWT.Selection, new Event());
  }

  String text() {
    return Stream.concat(
            Widgets.all(root, StyledText.class).map(StyledText::getText),
            Widgets.all(root, Label.class).map(Label::getText))
        .collect(Collectors.joining("\n"));
  }

  Form waitFor(String words) {
    try {
      Ui.waitUntil("the form says " + words, () -> text().contains(words));
    } catch (AssertionError e) {
      throw new AssertionError(e.getMessage() + "; it says " + text(), e);
    }
    return this;
  }

  Form follow(String link) {
    waitFor(link);
    View.follow(Widgets.all(root, StyledText.class).findFirst().orElseThrow(), link);
    return this;
  }
}
