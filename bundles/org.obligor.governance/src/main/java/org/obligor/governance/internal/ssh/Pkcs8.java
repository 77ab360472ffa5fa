package org.obligor.governance.internal.ssh;

import java.io.IOException;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.PBEParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Takes the passphrase off a key from OpenSSL or "ssh-keygen -m PKCS8", for which MINA would need
 * two more libraries.
 */
final class Pkcs8 {
  private static final Pattern LOCKED =
      Pattern.compile("-----BEGIN ENCRYPTED PRIVATE KEY-----([^-]*+)");
  private static final Pattern SCHEME = Pattern.compile("PBEWith(Hmac\\w+)AndAES_(\\d+)");

  private Pkcs8() {}

  /** Any other kind of key is given back as it is. */
  static String unlocked(String text, Supplier<String> passphrase)
      throws IOException, GeneralSecurityException {
    Matcher armour = LOCKED.matcher(text);
    if (!armour.find()) {
      return text;
    }
    EncryptedPrivateKeyInfo locked =
        new EncryptedPrivateKeyInfo(Base64.getMimeDecoder().decode(armour.group(1)));
    byte[] key = locked.getKeySpec(cipher(locked.getAlgParameters(), passphrase)).getEncoded();
    return "-----BEGIN PRIVATE KEY-----\n"
        + Base64.getEncoder().encodeToString(key)
        + "\n-----END PRIVATE KEY-----\n";
  }

  // In two steps, since Java 17's ciphers for passphrases take only ASCII.
  private static Cipher cipher(AlgorithmParameters parameters, Supplier<String> passphrase)
      throws GeneralSecurityException {
    Matcher scheme = SCHEME.matcher(String.valueOf(parameters));
    if (!scheme.matches()) {
      throw new NoSuchAlgorithmException(String.valueOf(parameters));
    }
    PBEParameterSpec given = parameters.getParameterSpec(PBEParameterSpec.class);
    PBEKeySpec derivation =
        new PBEKeySpec(
            passphrase.get().toCharArray(),
            given.getSalt(),
            given.getIterationCount(),
            Integer.parseInt(scheme.group(2)));
    byte[] secret =
        SecretKeyFactory.getInstance("PBKDF2With" + scheme.group(1))
            .generateSecret(derivation)
            .getEncoded();
    Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
    cipher.init(Cipher.DECRYPT_MODE, new SecretKeySpec(secret, "AES"), given.getParameterSpec());
    return cipher;
  }
}
