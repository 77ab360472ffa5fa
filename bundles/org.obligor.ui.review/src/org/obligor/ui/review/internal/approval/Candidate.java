package org.obligor.ui.review.internal.approval;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.run.Monitor;
import org.obligor.governance.internal.signoff.Review;
import org.obligor.governance.internal.signoff.Standing;
import org.obligor.governance.internal.signoff.Statement;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.governance.internal.ssh.SigningKey;
import org.obligor.governance.internal.ssh.SshKey;
import org.obligor.ui.results.InstalledMethods;
import org.obligor.ui.review.internal.work.Inputs;
import org.obligor.ui.review.internal.work.Refusal;
import org.obligor.workflow.internal.Caveats;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;

/**
 * A model that was validated for signing, with all that the signer is told about it. It is made,
 * asked for warnings and signed in the background.
 *
 * @param outcome of the validation, in words
 */
record Candidate(
    Review review,
    Inputs inputs,
    Standing standing,
    @Nullable AllowedSigners signers,
    String outcome,
    List<String> caveats) {
  /**
   * Empty if the model must be fitted first.
   *
   * @param seen the text in the model's editor
   */
  static Optional<Candidate> of(Path file, String seen, Monitor monitor) {
    Inputs inputs = new Inputs();
    ModelFile model = inputs.load(file);
    if (!ModelFile.text(file).replaceFirst("^\\uFEFF", "").equals(seen)) {
      throw new Refusal(
          file.getFileName()
              + " has changed on disk, and is not the text that you saw. Close this dialog, and"
              + " read the model again.");
    }
    if (needsFit(model)) {
      return Optional.empty();
    }
    AllowedSigners signers = SignersFile.read(inputs);
    Review review = Review.of(model, Request.asWritten(false, monitor));
    review.scoring().inputs().forEach(input -> inputs.add(input.file()));
    return Optional.of(
        new Candidate(
            review,
            inputs,
            Standing.of(model, review.digests(), signers),
            signers,
            review.outcome(),
            Caveats.of(review.scoring(), review.verdicts())));
  }

  private static boolean needsFit(ModelFile model) {
    return Files.exists(model.fitFile())
        ? !FitFile.read(model.fitFile()).fit().mismatches(model.plan()).isEmpty()
        : !model.plan().fittedSteps().isEmpty();
  }

  /** The key is null until it has been read. */
  List<String> warnings(String role, @Nullable SshKey key) {
    List<String> warnings =
        new ArrayList<>(review.warnings(role, key == null ? new SshKey("") : key));
    if (key != null
        && signers != null
        && !signers.allows(key, Statement.namespace(role), Instant.now())) {
      warnings.add(
          "%s does not allow this key as %s. Until it does, your sign-off keeps the model from being approved."
              .formatted(signers.file().getFileName(), role));
    }
    warnings.addAll(caveats);
    return warnings;
  }

  /** Gives the sign-off's file. */
  Path sign(Review.Opinion opinion, SigningKey key) {
    ModelFile model = review.scoring().model();
    // A file's stamp can outlast a change, so the model's bytes are compared too.
    boolean same =
        ModelFile.load(model.file(), InstalledMethods.get()).sha256().equals(model.sha256());
    Optional<Path> changed = same ? inputs.changed() : Optional.of(model.file());
    if (changed.isPresent()) {
      throw new Refusal(changed.get().getFileName() + " has changed since the validation.");
    }
    return review.sign(opinion, key, Instant.now());
  }
}
