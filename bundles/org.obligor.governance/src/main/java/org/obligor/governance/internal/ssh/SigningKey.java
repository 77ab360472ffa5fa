package org.obligor.governance.internal.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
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
import org.apache.sshd.common.config.keys.loader.pem.PEMResourceParserUtils;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;
import org.obligor.engine.internal.data.DataException;
import org.obligor.tables.internal.FileFaults;

/** A private key that is ready to sign. */
public final class SigningKey {
  private static final int LARGEST_FILE = 1 << 16;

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
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(LARGEST_FILE), UTF_8);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    if (!text.contains("PRIVATE KEY-----")) {
      throw new DataException(
          file.toString(),
          text.startsWith("ssh-") || text.startsWith("ecdsa-")
              ? "This is a public key. Name the private one, which has no .pub in its name."
              : "This is no private SSH key. Make one with: ssh-keygen -t ed25519");
    }
    KeyPair pair = decode(file, text, passphrase);
    String type = KeyUtils.getKeyType(pair);
    String algorithm = "ssh-rsa".equals(type) ? "rsa-sha2-512" : type;
    if (algorithm == null || !SshSignature.ALGORITHMS.contains(algorithm)) {
      throw unsupported(file);
    }
    return new SigningKey(pair, algorithm);
  }

  private static KeyPair decode(Path file, String text, Supplier<Optional<String>> passphrase) {
    AtomicBoolean asked = new AtomicBoolean();
    try {
      return KeyPairResourceParser.aggregate(
              OpenSSHKeyPairResourceParser.INSTANCE, PEMResourceParserUtils.PROXY)
          .loadKeyPairs(
              null,
              NamedResource.ofName("key"),
              (session, resource, attempt) -> {
                asked.set(true);
                return passphrase
                    .get()
                    .orElseThrow(
                        () ->
                            new DataException(
                                file.toString(),
                                "This key has a passphrase, and none was given. Sign from a"
                                    + " terminal, or set OBLIGOR_PASSPHRASE."));
              },
              text)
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
            + " file.");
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
