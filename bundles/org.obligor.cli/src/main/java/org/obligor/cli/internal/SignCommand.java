package org.obligor.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.obligor.engine.internal.account.Summary;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.signoff.Review;
import org.obligor.governance.internal.signoff.Statement;
import org.obligor.governance.internal.ssh.SigningKey;
import org.obligor.workflow.internal.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sign",
    description =
        "Validates the model, and adds a signed decision on it to x.signoffs beside x.pdm.")
final class SignCommand extends DataCommand {
  enum Decision {
    APPROVE,
    REJECT
  }

  @Option(
      names = "--role",
      required = true,
      paramLabel = "ROLE",
      order = 1,
      description = "Such as developer or validator.")
  private String role = "";

  @Option(
      names = "--key",
      required = true,
      paramLabel = "SSH_KEY",
      order = 2,
      description =
          "Your private key. Its passphrase is asked for, or taken from OBLIGOR_PASSPHRASE or"
              + " standard input.")
  private Path keyFile = Path.of("");

  @Option(
      names = "--decision",
      paramLabel = "DECISION",
      order = 3,
      description = "approve (the default) or reject.")
  private Decision decision = Decision.APPROVE;

  @Option(
      names = "--comment",
      paramLabel = "TEXT",
      order = 4,
      description = "Is signed with the decision.")
  private String comment = "";

  @Option(
      names = "--waiver",
      paramLabel = "TEXT",
      order = 5,
      description = "Why you approve although the validation fails.")
  private String waiver = "";

  @Override
  public Integer call() {
    Review.requireRole(role);
    Request request = request();
    SigningKey key = SigningKey.load(keyFile, this::passphrase);
    Review review = Review.of(load(), request);
    printWarnings(review.scoring().model());
    Statement.Decision decided =
        decision == Decision.APPROVE ? Statement.Decision.APPROVED : Statement.Decision.REJECTED;
    List<String> warnings = review.warnings(role, key.publicKey());
    Path file = review.sign(new Review.Opinion(role, decided, comment, waiver), key, Instant.now());
    warnings.forEach(
        warning -> err().println(review.scoring().model().file() + ": warning: " + warning));
    SummaryPrinter printer =
        new SummaryPrinter(review.scoring(), Summary.of(review.scoring().run()), out());
    printer.printHeading();
    out().println("Validation: " + review.outcome() + ".");
    review.failures().forEach(failure -> out().println("FAILED  " + failure));
    printer.printTroubles();
    out()
        .println(
            Words.sentence(
                decided.word()
                    + " as "
                    + role
                    + ", with the key "
                    + key.publicKey().fingerprint()));
    out().println("Wrote " + file + " and its signature.");
    return Exit.FINE;
  }

  // Never an option, which other users of the machine could read.
  @SuppressWarnings("SystemConsoleNull")
  private Optional<String> passphrase() {
    Console console = System.console();
    return Optional.ofNullable(System.getenv("OBLIGOR_PASSPHRASE"))
        .or(
            () ->
                console != null
                    ? Optional.ofNullable(console.readPassword("Passphrase for %s: ", keyFile))
                        .map(String::new)
                    : new BufferedReader(new InputStreamReader(System.in, UTF_8))
                        .lines()
                        .findFirst())
        .filter(given -> !given.isEmpty());
  }
}
