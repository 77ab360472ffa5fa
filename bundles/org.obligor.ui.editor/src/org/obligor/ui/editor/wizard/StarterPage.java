package org.obligor.ui.editor.wizard;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;

/** Asks for the data file and the place of the model, and shows the model that would be written. */
final class StarterPage extends WizardPage {
  private static final long PAUSE_MILLIS = 200;

  private final String firstData;
  private Text data;
  private Text sheet;
  private Text model;
  private Text text;
  private String suggested = "";
  private Preview preview = Preview.of("", "", "");
  private @Nullable Job reading;

  /** The data file's path may be empty. */
  StarterPage(String firstData) {
    super("starter", "A first model for your data", null);
    this.firstData = firstData;
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
    data =
        pathField(area, "&Data file", SWT.OPEN, "*.csv;*.tsv;*.txt;*.gz;*.xlsx;*.xlsm;*.parquet");
    model = pathField(area, "New &model", SWT.SAVE, "*.pdm");
    new Label(area, SWT.NONE).setText("&Sheet");
    sheet = new Text(area, SWT.BORDER);
    sheet.setMessage("Of a workbook; the largest if empty");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(sheet);
    sheet.addListener(SWT.Modify, event -> read());
    Label heading = new Label(area, SWT.NONE);
    heading.setText("Preview");
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(heading);
    text = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(780, 380).applyTo(text);
    data.addListener(
        SWT.Modify,
        event -> {
          if (model.getText().equals(suggested)) {
            suggested = Preview.modelFor(data.getText().strip());
            model.setText(suggested);
          }
          read();
        });
    model.addListener(SWT.Modify, event -> read());
    setControl(area);
    show(preview);
    if (!firstData.isEmpty()) {
      data.setText(firstData);
    }
  }

  private static Text pathField(Composite area, String label, int dialogStyle, String patterns) {
    new Label(area, SWT.NONE).setText(label);
    Text field = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(field);
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("Browse…");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(area.getShell(), dialogStyle);
          dialog.setText(LegacyActionTools.removeMnemonics(label));
          dialog.setFilterExtensions(new String[] {patterns, "*"});
          File present = new File(field.getText());
          dialog.setFilterPath(
              Objects.requireNonNullElse(present.getParent(), System.getProperty("user.home")));
          dialog.setFileName(present.getName());
          Optional.ofNullable(dialog.open()).ifPresent(field::setText);
        });
    return field;
  }

  Preview preview() {
    return preview;
  }

  private void read() {
    stopReading();
    show(new Preview.Waiting("Reading the data file…"));
    String dataText = data.getText().strip();
    String sheetText = sheet.getText().strip();
    String modelText = model.getText().strip();
    Display display = text.getDisplay();
    reading =
        Job.createSystem(
            "Reading a data file",
            monitor -> {
              Preview found = Preview.of(dataText, sheetText, modelText);
              Job self = Job.getJobManager().currentJob();
              if (!display.isDisposed()) {
                display.asyncExec(
                    () -> {
                      if (self.equals(reading)) {
                        show(found);
                      }
                    });
              }
              return Status.OK_STATUS;
            });
    reading.schedule(PAUSE_MILLIS);
  }

  private void stopReading() {
    if (reading != null) {
      reading.cancel();
      reading = null;
    }
  }

  private void show(Preview next) {
    preview = next;
    setPageComplete(next instanceof Preview.Ready);
    setErrorMessage(next instanceof Preview.Refused refused ? refused.reason() : null);
    text.setText(next instanceof Preview.Ready ready ? ready.starter().text() : "");
    if (next instanceof Preview.Waiting waiting) {
      setMessage(waiting.message(), NONE);
    } else if (next instanceof Preview.Ready ready) {
      int doubts = ready.starter().notes().size();
      setMessage(
          ready.starter().summary()
              + (doubts == 0
                  ? " Finish writes the model and runs it."
                  : " See " + Words.count(doubts, "comment") + " marked CHECK below."),
          doubts == 0 ? NONE : WARNING);
    }
  }

  @Override
  public void dispose() {
    stopReading();
    super.dispose();
  }
}
