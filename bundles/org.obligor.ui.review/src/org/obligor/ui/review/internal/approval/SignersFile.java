package org.obligor.ui.review.internal.approval;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.ui.review.internal.work.Inputs;
import org.obligor.ui.workbench.internal.Settings;

/** The allowed-signers file that the user has chosen, for every model and for later starts. */
public final class SignersFile {
  private static final String SETTING = "signers";

  private SignersFile() {}

  static Optional<Path> chosen() {
    return Optional.of(Settings.get(SETTING)).filter(name -> !name.isEmpty()).map(Path::of);
  }

  /** The empty name stands for none. */
  static void choose(String name) {
    Settings.put(SETTING, name);
  }

  /** Null if none is chosen. Call it in the background. */
  public static @Nullable AllowedSigners read(Inputs inputs) {
    return chosen().map(inputs::add).map(AllowedSigners::read).orElse(null);
  }
}
