package org.obligor.governance.internal.signoff;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.obligor.governance.internal.meaning.Digests;

/**
 * What a signer puts their name to.
 *
 * @param number one more than that of any earlier statement on the model
 * @param key the fingerprint of the signer's
 * @param validation how it went, in words
 * @param failures the examples and requirements that did not hold
 * @param evidence the SHA-256 of the validation's record
 */
public record Statement(
    int number,
    String model,
    String version,
    String role,
    Decision decision,
    Instant time,
    String key,
    String comment,
    String validation,
    List<String> failures,
    String waiver,
    Digests digests,
    String evidence,
    String tool) {
  /** What the signer says of the model. */
  public enum Decision {
    APPROVED,
    REJECTED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A comment or waiver on one line, in quotes. It is never cut, since its end may matter most. */
  public static String quoted(String text) {
    return '"' + text.replaceAll("[\\p{Cc}\\s]+", " ") + '"';
  }

  /** In which OpenSSH signs for a role, and by which an allowed-signers file restricts it. */
  public static String namespace(String role) {
    return "obligor-" + role;
  }
}
