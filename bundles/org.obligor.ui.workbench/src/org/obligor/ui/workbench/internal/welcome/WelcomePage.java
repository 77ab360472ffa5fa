package org.obligor.ui.workbench.internal.welcome;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.events.MouseListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.obligor.ui.workbench.internal.Icon;
import org.obligor.ui.workbench.internal.menus.PathDialogs;

/** Lays out the welcome page. Its colours are in the css folder, one sheet for each theme. */
final class WelcomePage {
  private static final int CARD_WIDTH = 260;

  private final ResourceManager resources;

  private WelcomePage(Composite parent) {
    resources = JFaceResources.managerFor(parent);
  }

  static Control create(
      Composite parent, List<Example> examples, Consumer<Example> open, Runnable wizard) {
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    var body = styled(new Composite(scroller, SWT.NONE), "welcome");
    GridLayoutFactory.fillDefaults().margins(40, 28).spacing(0, 10).applyTo(body);
    new WelcomePage(parent).fill(body, examples, open, wizard);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    return body;
  }

  private void fill(
      Composite body, List<Example> examples, Consumer<Example> open, Runnable wizard) {
    Composite banner = row(body, 2);
    Label logo = styled(new Label(banner, SWT.NONE), "welcome");
    logo.setImage(resources.get(Icon.LOGO.descriptor()));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    text(banner, "Obligor", "welcome").setFont(bold(12));
    text(banner, "Write, run and understand probability-of-default models.", "welcome-note");

    Composite buttons = row(body, 3);
    GridDataFactory.swtDefaults().indent(0, 10).applyTo(buttons);
    button(buttons, "New Model from Data File…", shell -> wizard.run());
    button(buttons, "Open Model…", PathDialogs::openModel);
    button(buttons, "Open Folder…", PathDialogs::openFolder);

    Label heading = text(body, "Start from an example", "welcome");
    heading.setFont(bold(3));
    GridDataFactory.swtDefaults().indent(0, 18).applyTo(heading);
    text(body, "You get a copy of your own to change, in " + Example.userFolder(), "welcome-note");

    var cards = styled(new Composite(body, SWT.NONE), "welcome");
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(12, 12).applyTo(cards);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
    examples.forEach(example -> card(cards, example, () -> open.accept(example)));
  }

  private void card(Composite parent, Example example, Runnable open) {
    var card = styled(new Composite(parent, SWT.NONE), "welcome-card");
    GridLayoutFactory.fillDefaults().margins(16, 12).spacing(0, 4).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
    card.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));

    // The title is a link, for the keyboard; the mouse may click anywhere.
    var title = styled(new Hyperlink(card, SWT.NONE), "welcome-link");
    title.setText(example.title());
    title.setFont(bold(1));
    title.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> open.run()));
    MouseListener click =
        MouseListener.mouseUpAdapter(
            event -> {
              if (event.button == 1) {
                open.run();
              }
            });
    card.addMouseListener(click);
    text(card, example.description(), "welcome-card").addMouseListener(click);
  }

  private Font bold(int largerBy) {
    return resources.get(
        JFaceResources.getDialogFontDescriptor().increaseHeight(largerBy).setStyle(SWT.BOLD));
  }

  private static Composite row(Composite parent, int columns) {
    var row = styled(new Composite(parent, SWT.NONE), "welcome");
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(14, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private static Label text(Composite parent, String text, String style) {
    var label = styled(new Label(parent, SWT.WRAP), style);
    label.setText(text.replace("&", "&&"));
    GridDataFactory.fillDefaults().grab(true, false).hint(CARD_WIDTH, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static void button(Composite parent, String text, Consumer<Shell> action) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.accept(parent.getShell()));
  }

  private static <T extends Control> T styled(T control, String style) {
    control.setData("org.eclipse.e4.ui.css.id", style);
    return control;
  }
}
