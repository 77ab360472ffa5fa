package org.obligor.governance.internal.signoff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.account.Verdict;
import org.obligor.engine.internal.account.Verdicts;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.data.Schema;
import org.obligor.engine.internal.plan.Join;
import org.obligor.engine.internal.plan.Plan;
import org.obligor.engine.internal.text.Numbers;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.governance.internal.meaning.Prose;
import org.obligor.governance.internal.ssh.SigningKey;
import org.obligor.governance.internal.ssh.SshKey;
import org.obligor.language.internal.compile.CompiledModel;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Scoring;
import org.obligor.workflow.internal.Tool;
import org.obligor.workflow.internal.UsageException;

/**
 * A model with the validation that a signer is about to rely on.
 *
 * @param failures what a waiver would have to cover
 */
public record Review(Scoring scoring, Digests digests, Verdicts verdicts, List<String> failures) {
  /** What a signer has decided. A text that is not given is empty. */
  public record Opinion(String role, Statement.Decision decision, String comment, String waiver) {}

  /**
   * Validates the model as it is stored. May take long.
   *
   * @throws DataException if it learns from data and has no fit file
   */
  public static Review of(ModelFile model, Request request) {
    if (request.refit() || !request.parameters().isEmpty()) {
      throw new UsageException(
          "A sign-off is for the model as it is stored, so --set and --refit are refused.");
    }
    if (!model.plan().fittedSteps().isEmpty() && request.fitFileOf(model).isEmpty()) {
      throw new DataException(
          model.file().toString(),
          "The model learns from data and has no fit file, so its PDs are not fixed yet. Run"
              + " 'obligor fit' first.");
    }
    for (Schema schema : model.plan().schemas()) {
      if (schema.partOfModel() && request.data().containsKey(schema.name())) {
        throw new UsageException(
            "The table "
                + schema.name()
                + " is part of the model, so --data cannot replace it here.");
      }
    }
    Scoring scoring = Scoring.of(model, request);
    Verdicts verdicts = Verdicts.of(scoring.run(), request.monitor());
    List<String> failures = new ArrayList<>();
    verdicts.verdicts().stream()
        .filter(verdict -> !verdict.passed())
        .map(Review::inWords)
        .forEach(failures::add);
    if (Summary.of(scoring.run()).all().failed() == scoring.run().size()) {
      failures.add("no row got a PD");
    }
    return new Review(scoring, Contents.of(scoring).digests(), verdicts, failures);
  }

  private static String inWords(Verdict verdict) {
    return (verdict.subject() == Verdict.Subject.EXAMPLE
            ? "example " + Words.quoted(verdict.name())
            : "require " + verdict.name())
        + (verdict.detail().isEmpty() ? "" : " (" + verdict.detail() + ")");
  }

  /** "3 passed, 0 failed; 37 of 37 rows got a PD". */
  public String outcome() {
    long passed = verdicts.verdicts().stream().filter(Verdict::passed).count();
    Summary.Group all = Summary.of(scoring.run()).all();
    return "%s passed, %s failed; %s of %s got a PD"
        .formatted(
            passed,
            verdicts.verdicts().size() - passed,
            Numbers.count(all.rows() - all.failed()),
            Words.count(all.rows(), "row"));
  }

  /** Sentences on what does not stop a signature, but should be known. */
  public List<String> warnings(String role, SshKey key) {
    List<String> warnings = new ArrayList<>();
    CompiledModel model = scoring.model().compiled();
    List<String> missing = Prose.of(model).missing().stream().map(Prose.Topic::title).toList();
    if (!missing.isEmpty()) {
      warnings.add("The model lacks these sections of prose: " + Words.all(missing) + ".");
    }
    if (scoring.run().plan().requirements().isEmpty()) {
      warnings.add("The model has no 'require', so its validation has no threshold to meet.");
    }
    Plan plan = scoring.run().plan();
    List<String> unsigned =
        plan.tables().stream()
            .map(Join::table)
            .filter(table -> !table.partOfModel() && table.placeholders().isEmpty())
            .map(Schema::name)
            .toList();
    if (!unsigned.isEmpty()) {
      warnings.add(
          "These tables are not marked part_of_model, so they may change without a new sign-off: "
              + Words.all(unsigned)
              + ".");
    }
    if (!model.governance().roles().contains(role)) {
      warnings.add(
          "The model needs no %s; it needs %s."
              .formatted(role, Words.all(model.governance().roles())));
    }
    Register.of(scoring.model()).signOffs().stream()
        .filter(earlier -> earlier.key().equals(key))
        .map(SignOff::statement)
        .filter(earlier -> earlier.digests().equals(digests) && !earlier.role().equals(role))
        .findFirst()
        .ifPresent(
            earlier ->
                warnings.add(
                    "This key has signed as "
                        + earlier.role()
                        + " too, and one person in two roles does not verify."));
    return warnings;
  }

  /**
   * Adds a sign-off to the register, and gives its file.
   *
   * @throws DataException if an approval needs a waiver and has none
   */
  public Path sign(Opinion opinion, SigningKey key, Instant now) {
    requireRole(opinion.role());
    if (opinion.decision() == Statement.Decision.APPROVED
        && !failures.isEmpty()
        && StatementText.isBlank(opinion.waiver())) {
      throw new DataException(
          scoring.model().file().toString(),
          "The validation fails: "
              + String.join("; ", failures)
              + ". Nothing was signed. To approve all the same, say why with --waiver.");
    }
    Register register = Register.of(scoring.model());
    String evidence = scoring.validationRecord(verdicts);
    Plan plan = scoring.run().plan();
    return register.add(
        new Statement(
            register.nextNumber(),
            plan.name(),
            plan.version(),
            opinion.role(),
            opinion.decision(),
            now.truncatedTo(ChronoUnit.SECONDS),
            key.publicKey().fingerprint(),
            opinion.comment(),
            outcome(),
            failures,
            opinion.waiver(),
            digests,
            Sha256.of(evidence.getBytes(UTF_8)),
            Tool.NAME + " " + Tool.VERSION),
        key,
        evidence);
  }

  /** Whether a text is too empty to count as a waiver. */
  public static boolean isBlank(String waiver) {
    return StatementText.isBlank(waiver);
  }

  /** It goes into a file's name and a namespace. */
  public static void requireRole(String role) {
    if (!role.matches("[\\p{L}_][\\p{L}\\p{N}\\p{M}_]{0,59}")) {
      throw new UsageException(
          "A role is a short name such as validator, not " + Words.quoted(role) + ".");
    }
  }
}
