package org.obligor.governance.internal.signoff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.obligor.engine.internal.data.DataException;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.governance.internal.ssh.SigningKey;
import org.obligor.governance.internal.ssh.SmallFiles;
import org.obligor.governance.internal.ssh.SshKey;
import org.obligor.governance.internal.ssh.SshSignature;
import org.obligor.tables.internal.OutputFiles;
import org.obligor.workflow.internal.ModelFile;

/**
 * The sign-offs of all versions of a model, oldest first. For x.pdm they lie in x.signoffs.
 *
 * @param damage a sentence on each file that is no intact sign-off
 */
public record Register(Path folder, List<SignOff> signOffs, List<String> damage) {
  private static final String ENDING = ".signoff";
  private static final int NAME_DIGITS = 12;

  public static Register of(ModelFile model) {
    Path folder = ModelFile.beside(model.file(), ".signoffs");
    List<SignOff> signOffs = new ArrayList<>();
    List<String> damage = new ArrayList<>();
    for (Path file : statements(folder)) {
      try {
        signOffs.add(read(file));
      } catch (DataException e) {
        damage.add(file.getFileName() + ": " + e.problem());
      }
    }
    signOffs.sort(Comparator.comparingInt(signOff -> signOff.statement().number()));
    return new Register(folder, signOffs, damage);
  }

  private static List<Path> statements(Path folder) {
    if (Files.notExists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      // macOS leaves a "._" twin of each file in archives and on shared drives.
      return files
          .filter(file -> file.toString().endsWith(ENDING))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("._"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new DataException(
          folder.toString(), "This should be a folder of sign-offs, but cannot be opened as one.");
    }
  }

  private static SignOff read(Path file) {
    String text = SmallFiles.text(file);
    Statement statement = StatementText.read(file, text);
    if (!Files.isRegularFile(signatureOf(file))) {
      throw new DataException(
          file.toString(),
          "Its signature, " + signatureOf(file).getFileName() + ", is gone. Restore it.");
    }
    SshKey key =
        SshSignature.signer(
                SmallFiles.text(signatureOf(file)),
                Statement.namespace(statement.role()),
                text.getBytes(UTF_8))
            .filter(signer -> signer.fingerprint().equals(statement.key()))
            .orElseThrow(
                () ->
                    new DataException(
                        file.toString(),
                        "The signature does not match: one of the two was changed after signing."
                            + " Restore it."));
    return new SignOff(file, statement, key);
  }

  private static Path signatureOf(Path statement) {
    return statement.resolveSibling(statement.getFileName() + ".sig");
  }

  /** Where the record of the validation that a statement rests on is kept. */
  public Path evidenceOf(Statement statement) {
    return folder.resolve("validation-" + statement.evidence().substring(0, NAME_DIGITS) + ".json");
  }

  boolean hasEvidenceOf(Statement statement) {
    Path file = evidenceOf(statement);
    return Files.isRegularFile(file)
        && Sha256.of(SmallFiles.text(file).getBytes(UTF_8)).equals(statement.evidence());
  }

  int nextNumber() {
    return signOffs.isEmpty() ? 1 : signOffs.get(signOffs.size() - 1).statement().number() + 1;
  }

  /** Signs the statement, and gives its file. No earlier one is touched. */
  Path add(Statement statement, SigningKey key, String evidence) {
    byte[] text = StatementText.write(statement).getBytes(UTF_8);
    String signature = key.sign(Statement.namespace(statement.role()), text);
    // The digest keeps apart what two people sign on two branches.
    Path file =
        folder.resolve(
            String.format(
                Locale.ROOT,
                "%03d-%s-%s%s",
                statement.number(),
                statement.role(),
                Sha256.of(text).substring(0, NAME_DIGITS),
                ENDING));
    try (OutputFiles files = new OutputFiles(List.of())) {
      // First, as earlier sign-offs may rest on it too, and only the first is never set aside.
      files.add(evidenceOf(statement), out -> out.write(evidence.getBytes(UTF_8)));
      // ssh-keygen, unlike verify, minds the line ends that git may rewrite.
      if (signOffs.isEmpty() && Files.notExists(folder.resolve(".gitattributes"))) {
        files.add(folder.resolve(".gitattributes"), out -> out.write("* -text\n".getBytes(UTF_8)));
      }

      files.add(signatureOf(file), out -> out.write(signature.getBytes(UTF_8)));
      // Last, so that it is never there without the others.
      files.add(file, out -> out.write(text));
      files.commit();
    }
    return file;
  }
}
