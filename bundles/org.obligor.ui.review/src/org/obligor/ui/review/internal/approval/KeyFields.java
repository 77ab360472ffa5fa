package org.obligor.ui.review.internal.approval;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.data.DataException;
import org.obligor.governance.internal.ssh.SigningKey;
import org.obligor.ui.results.internal.run.Latest;
import org.obligor.ui.workbench.internal.Settings;

/** The rows of a key file and its passphrase. The key is read as soon as typing pauses. */
final class KeyFields {
  private static final String SETTING = "signing-key";
  private static final int PAUSE_MILLIS = 300;

  private record Reading(@Nullable SigningKey key, boolean locked, String remark) {}

  private final Runnable read = this::read;
  private final Runnable onChange;
  private final Text file;
  private final Text passphrase;
  private final Latest reader;
  private Reading reading = new Reading(null, false, "");

  /** The form has three columns. */
  KeyFields(Composite form, Runnable onChange) {
    this.onChange = onChange;
    file = SignForm.row(form, "&Key file", 1, parent -> new Text(parent, SWT.BORDER));
    Button browse = new Button(form, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addListener(SWT.Selection, event -> browse());
    passphrase =
        SignForm.row(form, "&Passphrase", 2, parent -> new Text(parent, SWT.BORDER | SWT.PASSWORD));
    SignForm.ask(passphrase, false);
    reader = new Latest("Reading a key", form);
    file.setText(Settings.get(SETTING));
    file.addListener(SWT.Modify, event -> passphrase.setText(""));
    file.addListener(SWT.Modify, event -> readSoon());
    passphrase.addListener(SWT.Modify, event -> readSoon());
    form.getDisplay().asyncExec(read);
  }

  Optional<SigningKey> key() {
    return Optional.ofNullable(reading.key());
  }

  /** A sentence on which key it is, or on why there is none. */
  String remark() {
    return reading.remark();
  }

  /** The file's name is kept for later starts. The passphrase never is. */
  void remember() {
    Settings.put(SETTING, file.getText());
  }

  private void browse() {
    FileDialog dialog = new FileDialog(file.getShell(), SWT.OPEN);
    dialog.setText("Private SSH Key");
    dialog.setFilterPath(Path.of(System.getProperty("user.home"), ".ssh").toString());
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  private void readSoon() {
    reader.cancel();
    reading = new Reading(null, reading.locked(), "Reading the key…");
    onChange.run();
    file.getDisplay().timerExec(PAUSE_MILLIS, read);
  }

  private void read() {
    if (file.isDisposed()) {
      return;
    }
    String name = file.getText().strip();
    String phrase = passphrase.getText();
    reader.compute(
        monitor -> read(name, phrase),
        fresh -> {
          reading = fresh;
          SignForm.ask(passphrase, fresh.locked());
          onChange.run();
        });
  }

  private static Reading read(String name, String phrase) {
    if (name.isEmpty()) {
      return new Reading(null, false, "Choose the file of your private SSH key.");
    }
    AtomicBoolean locked = new AtomicBoolean();
    try {
      SigningKey key =
          SigningKey.load(
              Path.of(
                  name.matches("~[/\\\\].*")
                      ? System.getProperty("user.home") + name.substring(1)
                      : name),
              () -> {
                locked.set(true);
                return Optional.of(phrase).filter(given -> !given.isEmpty());
              });
      return new Reading(
          key, locked.get(), "You sign with the key " + key.publicKey().fingerprint() + ".");
    } catch (DataException e) {
      return new Reading(
          null,
          locked.get(),
          locked.get() && phrase.isEmpty() ? "Enter the key's passphrase." : e.problem());
    } catch (InvalidPathException e) {
      return new Reading(null, false, "The key file's name is not valid.");
    }
  }
}
