package org.obligor.governance.internal.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.sshd.common.signature.BuiltinSignatures;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.common.util.buffer.ByteArrayBuffer;

/**
 * The envelope of OpenSSH's PROTOCOL.sshsig. JGit has one too, but signs only in the namespace
 * "git", and here the namespace carries the role.
 */
public final class SshSignature {
  static final Set<String> ALGORITHMS =
      Set.of(
          "ssh-ed25519",
          "ecdsa-sha2-nistp256",
          "ecdsa-sha2-nistp384",
          "ecdsa-sha2-nistp521",
          "rsa-sha2-256",
          "rsa-sha2-512");

  private static final String BEGIN = "-----BEGIN SSH SIGNATURE-----";
  private static final String END = "-----END SSH SIGNATURE-----";
  private static final String MAGIC = "SSHSIG";
  private static final int VERSION = 1;
  private static final int LINE_LENGTH = 70;
  private static final String HASH = "sha512";
  private static final Map<String, String> HASHES = Map.of("sha256", "SHA-256", HASH, "SHA-512");

  private SshSignature() {}

  static String create(
      PrivateKey key, SshKey publicKey, String algorithm, String namespace, byte[] message) {
    Buffer signature = new ByteArrayBuffer();
    signature.putString(algorithm);
    try {
      Signature signer = BuiltinSignatures.fromFactoryName(algorithm).create();
      signer.initSigner(null, key);
      signer.update(null, signed(namespace, HASH, message));
      signature.putBytes(signer.sign(null));
    } catch (Exception e) {
      throw new IllegalStateException("a key that was loaded cannot sign", e);
    }
    Buffer envelope = new ByteArrayBuffer();
    envelope.putRawBytes(MAGIC.getBytes(UTF_8));
    envelope.putUInt(VERSION);
    envelope.putBytes(publicKey.blob());
    envelope.putString(namespace);
    envelope.putString("");
    envelope.putString(HASH);
    envelope.putBytes(signature.getCompactData());
    String base64 = Base64.getEncoder().encodeToString(envelope.getCompactData());
    return BEGIN + "\n" + base64.replaceAll(".{1," + LINE_LENGTH + "}", "$0\n") + END + "\n";
  }

  private static byte[] signed(String namespace, String hash, byte[] message)
      throws GeneralSecurityException {
    Buffer data = new ByteArrayBuffer();
    data.putRawBytes(MAGIC.getBytes(UTF_8));
    data.putString(namespace);
    data.putString("");
    data.putString(hash);
    data.putBytes(MessageDigest.getInstance(requireNonNull(HASHES.get(hash))).digest(message));
    return data.getCompactData();
  }

  /** The key that made this signature of this message in this namespace; empty if none did. */
  public static Optional<SshKey> signer(String armoured, String namespace, byte[] message) {
    String text = armoured.strip();
    if (!text.startsWith(BEGIN) || !text.endsWith(END)) {
      return Optional.empty();
    }
    try {
      String base64 =
          text.substring(BEGIN.length(), text.length() - END.length()).replaceAll("\\s", "");
      return signer(new ByteArrayBuffer(Base64.getDecoder().decode(base64)), namespace, message);
    } catch (Exception malformed) {
      // MINA declares and throws anything for bytes that are no key or no signature.
      return Optional.empty();
    }
  }

  private static Optional<SshKey> signer(Buffer envelope, String namespace, byte[] message)
      throws Exception {
    byte[] magic = new byte[MAGIC.length()];
    envelope.getRawBytes(magic);
    long version = envelope.getUInt();
    byte[] key = envelope.getBytes();
    String statedNamespace = envelope.getString();
    envelope.getString();
    String hash = envelope.getString();
    byte[] signature = envelope.getBytes();
    String algorithm = new ByteArrayBuffer(signature).getString();
    if (!new String(magic, UTF_8).equals(MAGIC)
        || version != VERSION
        || envelope.available() > 0
        || !statedNamespace.equals(namespace)
        || !HASHES.containsKey(hash)
        || !ALGORITHMS.contains(algorithm)) {
      return Optional.empty();
    }
    Signature verifier = BuiltinSignatures.fromFactoryName(algorithm).create();
    verifier.initVerifier(null, new ByteArrayBuffer(key).getRawPublicKey());
    verifier.update(null, signed(namespace, hash, message));
    return verifier.verify(null, signature) ? Optional.of(SshKey.of(key)) : Optional.empty();
  }
}
