package org.obligor.governance.internal.signoff;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Contents;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.governance.internal.ssh.AllowedSigners;
import org.obligor.workflow.internal.FitFile;
import org.obligor.workflow.internal.Json;
import org.obligor.workflow.internal.ModelFile;
import org.obligor.workflow.internal.Request;

/**
 * Whether a model is approved, and why not.
 *
 * @param entries the whole register
 * @param faults a sentence on each obstacle to approval
 */
public record Standing(
    State state, Digests digests, List<String> roles, List<Entry> entries, List<String> faults) {
  /** Only the first lets a model into production. */
  public enum State {
    APPROVED("Approved"),
    UNVERIFIED("Signed, but the signers are not verified"),
    REJECTED("Rejected"),
    NOT_APPROVED("Not approved");

    private final String words;

    State(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** What a sign-off means for the model as it is now. */
  public enum Bearing {
    CURRENT("current"),
    NOT_VALID("not valid"),
    SUPERSEDED("superseded"),
    OTHER_VERSION("other version");

    private final String words;

    Bearing(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * One line of the register.
   *
   * @param signer the key's principals, or its fingerprint if it has none
   */
  public record Entry(SignOff signOff, String signer, Bearing bearing) {}

  /** Without signers, anybody might hold the keys, so the best state is unverified. */
  public static Standing of(ModelFile model, Digests digests, @Nullable AllowedSigners signers) {
    return new Verifier(Register.of(model), digests, model.compiled().governance().roles(), signers)
        .standing();
  }

  /** Of what is stored, and with a fault also if the signed fit could not be run. */
  public static Standing stored(
      ModelFile model, Request request, @Nullable AllowedSigners signers) {
    Standing signed = of(model, Contents.read(model, request).digests(), signers);
    if (!signed.faults.isEmpty()) {
      return signed;
    }
    // A fit also goes by the order of intervals and exclusions, which the digests leave out.
    List<String> faults =
        request.fitFileOf(model).stream()
            .flatMap(file -> FitFile.read(file).fit().mismatches(model.plan()).stream())
            .limit(1)
            .map(
                mismatch ->
                    "The signed fit no longer belongs to the model: %s. Undo the edit, such as a new order of lines, or fit and sign again."
                        .formatted(mismatch))
            .toList();
    return faults.isEmpty()
        ? signed
        : new Standing(State.NOT_APPROVED, signed.digests, signed.roles, signed.entries, faults);
  }

  public boolean isApproved() {
    return state == State.APPROVED;
  }

  /** "a as developer and b as validator". */
  public String approvers() {
    return Words.all(
        entries.stream()
            .filter(entry -> entry.bearing == Bearing.CURRENT)
            .map(entry -> entry.signer + " as " + entry.signOff.statement().role())
            .toList());
  }

  /** For run.json and for programs. */
  public Map<String, @Nullable Object> fields() {
    return Json.object(
        "approved", isApproved(),
        "digest", digests.whole(),
        "digests",
            Json.object(
                "canonical_form",
                Digests.FORM,
                "meaning",
                digests.meaning(),
                "tables",
                digests.tables(),
                "prose",
                digests.prose(),
                "fit",
                digests.fit()),
        "roles", roles,
        "sign_offs",
            entries.stream()
                .filter(entry -> entry.bearing == Bearing.CURRENT)
                .map(Standing::fields)
                .toList(),
        "faults", faults);
  }

  private static Object fields(Entry entry) {
    Statement statement = entry.signOff.statement();
    return Json.object(
        "role", statement.role(),
        "signer", entry.signer,
        "key", statement.key(),
        "decision", statement.decision().word(),
        "time", statement.time().toString(),
        "comment", statement.comment(),
        "waiver", statement.waiver(),
        "file", String.valueOf(entry.signOff.file().getFileName()));
  }
}
