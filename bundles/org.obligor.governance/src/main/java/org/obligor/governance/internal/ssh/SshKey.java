package org.obligor.governance.internal.ssh;

import java.util.Base64;
import org.obligor.engine.internal.text.Sha256;

/** A public key, as OpenSSH spells it in Base64. */
public record SshKey(String base64) {
  static SshKey of(byte[] blob) {
    return new SshKey(Base64.getEncoder().encodeToString(blob));
  }

  byte[] blob() {
    return Base64.getDecoder().decode(base64);
  }

  /** As ssh-keygen -l prints it. */
  public String fingerprint() {
    return "SHA256:"
        + Base64.getEncoder().withoutPadding().encodeToString(Sha256.start().digest(blob()));
  }
}
