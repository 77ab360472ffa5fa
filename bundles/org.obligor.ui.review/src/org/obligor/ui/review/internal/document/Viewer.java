package org.obligor.ui.review.internal.document;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationEvent;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.obligor.ui.workbench.internal.html.HtmlEditor;

/** An embedded browser that stays on the one file that it is given. */
final class Viewer {
  private static final Pattern FOR_THE_SYSTEM = Pattern.compile("(?i)(https?|mailto):.*");

  private final Browser browser;
  private @Nullable Path file;

  private Viewer(Browser browser) {
    this.browser = browser;
    browser.addLocationListener(LocationListener.changingAdapter(this::follow));
    browser.addOpenWindowListener(event -> event.required = true);
    // Its menu offers Back and Forward.
    browser.addMenuDetectListener(event -> event.doit = false);
  }

  /** Fills the parent. Empty if no browser can be embedded, as on Linux without WebKit. */
  static Optional<Viewer> in(Composite parent) {
    parent.setLayout(new FillLayout());
    return HtmlEditor.canEmbed(parent.getShell())
        ? Optional.of(new Viewer(new Browser(parent, SWT.NONE)))
        : Optional.empty();
  }

  /** A file that is on screen already is read again, which keeps the place in it. */
  void show(Path next) {
    if (next.equals(file) && isShown(browser.getUrl())) {
      browser.refresh();
    } else {
      file = next;
      browser.setUrl(next.toUri().toString());
    }
  }

  private void follow(LocationEvent event) {
    event.doit = isShown(event.location) || event.location.equals("about:blank");
    if (FOR_THE_SYSTEM.matcher(event.location).matches()) {
      Program.launch(event.location);
    }
  }

  // Browsers differ in what they escape in an address, but none escapes the file's own name.
  private boolean isShown(String address) {
    return file != null
        && address.startsWith("file:")
        && address.replaceFirst("#.*", "").endsWith("/" + file.getFileName());
  }
}
