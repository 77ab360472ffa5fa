package org.obligor.governance.internal.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.loader.KeyPairResourceParser;
import org.apache.sshd.common.config.keys.loader.openssh.OpenSSHKeyPairResourceParser;
import org.apache.sshd.common.config.keys.loader.openssh.kdf.BCryptKdfOptions;
import org.apache.sshd.common.config.keys.loader.pem.PEMResourceParserUtils;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.obligor.engine.internal.data.DataException;

/** A private key that is ready to sign. */
public final class SigningKey {
  private static final int MOST_ROUNDS = 100_000;

  static {
    // MINA's own limit refuses a key from "ssh-keygen -a 256".
    BCryptKdfOptions.setMaxAllowedRounds(MOST_ROUNDS);
  }

  private final KeyPair pair;
  private final String algorithm;

  private SigningKey(KeyPair pair, String algorithm) {
    this.pair = pair;
    this.algorithm = algorithm;
  }

  /**
   * Reads a key file.
   *
   * @param passphrase asked only if the key has one; empty if the user gives none
   * @throws DataException if the key cannot be used
   */
  public static SigningKey load(Path file, Supplier<Optional<String>> passphrase) {
    String text = SmallFiles.text(file);
    if (!text.contains("PRIVATE KEY-----")) {
      throw new DataException(file.toString(), whyNoKey(text));
    }
    KeyPair pair = decode(file, text, passphrase);
    String type = KeyUtils.getKeyType(pair);
    String algorithm = "ssh-rsa".equals(type) ? "rsa-sha2-512" : type;
    if (algorithm == null || !SshSignature.ALGORITHMS.contains(algorithm)) {
      throw unsupported(file);
    }
    return new SigningKey(pair, algorithm);
  }

  private static String whyNoKey(String text) {
    if (text.startsWith("PuTTY-User-Key-File")) {
      return "This is a PuTTY key. Export it from PuTTYgen as an OpenSSH key.";
    }
    return text.startsWith("ssh-") || text.startsWith("ecdsa-") || text.contains("PUBLIC KEY")
        ? "This is a public key. Name the private one, which has no .pub in its name."
        : "This is no private SSH key. Make one with: ssh-keygen -t ed25519";
  }

  private static KeyPair decode(Path file, String text, Supplier<Optional<String>> passphrase) {
    AtomicBoolean asked = new AtomicBoolean();
    Supplier<String> ask =
        () -> {
          asked.set(true);
          return passphrase
              .get()
              .orElseThrow(
                  () ->
                      new DataException(
                          file.toString(),
                          "This key has a passphrase, and none was given. Sign from a terminal, or"
                              + " set OBLIGOR_PASSPHRASE."));
        };
    try {
      return KeyPairResourceParser.aggregate(
              OpenSSHKeyPairResourceParser.INSTANCE, PEMResourceParserUtils.PROXY)
          .loadKeyPairs(
              null,
              NamedResource.ofName("key"),
              (session, resource, attempt) -> ask.get(),
              Pkcs8.unlocked(text, ask))
          .iterator()
          .next();
    } catch (DataException e) {
      throw e;
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw asked.get()
          ? new DataException(file.toString(), "The passphrase is wrong, or the key is damaged.")
          : unsupported(file);
    }
  }

  private static DataException unsupported(Path file) {
    return new DataException(
        file.toString(),
        "This key is damaged, or of a kind that cannot sign here. Use an Ed25519, ECDSA or RSA key"
            + " file; 'ssh-keygen -p -f KEY' rewrites one in OpenSSH's own format.");
  }

  public SshKey publicKey() {
    ByteArrayBuffer blob = new ByteArrayBuffer();
    blob.putRawPublicKey(pair.getPublic());
    return SshKey.of(blob.getCompactData());
  }

  /** What ssh-keygen -Y sign would write. */
  public String sign(String namespace, byte[] message) {
    return SshSignature.create(pair.getPrivate(), publicKey(), algorithm, namespace, message);
  }
}
