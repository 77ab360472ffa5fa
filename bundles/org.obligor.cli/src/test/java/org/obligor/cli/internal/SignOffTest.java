package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obligor.governance.internal.ssh.SigningKey;

class SignOffTest extends UnderReview {
  private static final String COEFFICIENTS =
      """
      table factors from "factors.csv" with (part_of_model: true) by business { key business: text factor: number }
      adjust scaled = pd * factors.factor
      """;

  @Test
  void aModelGoesFromWritingToProductionAndBackToReview() throws IOException {
    fit();
    assertThat(project.command("validate").exit()).isZero();
    assertThat(Documents.html(project)).contains("Not approved.", "role developer is missing");
    isNotApproved("role developer is missing", "role validator is missing");
    sign("developer", "dev", "--comment", "Ready for review");
    isNotApproved("role validator is missing");
    sign("validator", "val");
    isApproved();
    project.run("--require-approval", "--signers", project.path("signers"));
    assertThat(project.json("out/run.json").at("/approval/sign_offs").findValuesAsText("signer"))
        .containsExactly("dev@example.org", "val@example.org");

    project.write("old.pdm", project.read("model.pdm"));
    project.edit("model.pdm", "(current_ratio) weight 40%", "(current_ratio) weight 35%");
    project.edit("model.pdm", "(interest_cover) weight 20%", "(interest_cover) weight 25%");
    isNotApproved("has changed since version 1.0 was signed", "in its meaning.");
    assertThat(Project.obligor("diff", project.path("old.pdm"), project.path("model.pdm")).out())
        .contains("Trading: weight of current_ratio 40% → 35%");

    approve();
    assertThat(verify().out().lines().filter(line -> line.endsWith("(other version)"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t ed25519",
        "-t rsa -b 2048",
        "-t rsa -b 2048 -m PEM",
        "-t ecdsa -b 384",
        "-t ecdsa -b 521"
      })
  void openSshAcceptsOurSignaturesAndWeAcceptIts(String kind) {
    key("other", (kind + " -N ").split(" ", -1));
    allow(listed("other"), listed("val"));
    fit();
    sign("developer", "other", "--comment", "Zażółć\nДве строки");
    sign("validator", "val");
    String statement = register(".signoff").get(0);
    List<String> check =
        List.of(
            "ssh-keygen",
            "-Y",
            "verify",
            "-f",
            "signers",
            "-I",
            "other@example.org",
            "-n",
            "obligor-developer",
            "-s",
            statement + ".sig");
    Project.Outcome theirs = Programs.run(project.folder(), project.read(statement), check);
    assertThat(theirs.exit()).as(theirs.out()).isZero();
    assertThat(project.read(statement))
        .contains("Key: " + theirs.out().strip().replaceFirst(".* key ", ""));

    assertThat(project.folder().resolve(statement + ".sig").toFile().delete()).isTrue();
    Programs.succeed(
        project.folder(),
        "ssh-keygen",
        "-Y",
        "sign",
        "-f",
        "other",
        "-n",
        "obligor-developer",
        statement);
    isApproved();
  }

  @Test
  void aPassphraseIsReadFromStandardInput() {
    key("locked", "-t", "ed25519", "-a", "2", "-N", "open sésame");
    allow(listed("locked"), listed("val"));
    fit();
    List<String> sign = List.of("sign", "model.pdm", "--role", "developer", "--key", "locked");
    Programs.obligor(project.folder(), "", sign).refused(Exit.WRONG, "has a passphrase");
    Programs.obligor(project.folder(), "wrong\n", sign)
        .refused(Exit.WRONG, "The passphrase is wrong");
    Project.Outcome outcome = Programs.obligor(project.folder(), "open sésame\n", sign);
    assertThat(outcome.exit()).as(outcome.out()).isZero();
    sign("validator", "val");
    isApproved();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t ecdsa -m PEM",
        "-t ecdsa -m PKCS8",
        "-t rsa -b 2048 -m PKCS8",
        "-t ed25519 -a 1 -Z aes256-gcm@openssh.com",
        "-t ed25519 -a 256"
      })
  void aPassphraseWorksInEveryFormat(String kind) {
    key("locked", (kind + " -N sésame").split(" ", -1));
    Path file = project.folder().resolve("locked");
    assertThat(project.read("locked.pub"))
        .contains(SigningKey.load(file, () -> Optional.of("sésame")).publicKey().base64());
    assertThatThrownBy(() -> SigningKey.load(file, Optional::empty))
        .hasMessageContaining("none was given");
  }

  @Test
  void aFitThatNoLongerBelongsIsNotApproved() {
    String small = "exclude small when revenue < 1\n";
    String large = "exclude large when revenue > 1e15\n";
    project.edit("model.pdm", "approval by", small + large + "approval by");
    approve();
    project.edit("model.pdm", small + large, large + small);
    isNotApproved("The signed fit no longer belongs to the model");
  }

  @Test
  void aLongReasonIsShownWhole() {
    String reason = "The sample is small, ".repeat(6) + "so not for banks";
    fit();
    sign("developer", "dev", "--waiver", reason + " yet");
    sign("validator", "val", "--decision", "reject", "--comment", reason + " at all");
    isNotApproved(reason + " yet", reason + " at all");
  }

  @Test
  void theSignerIsToldWhichTablesAreNotCovered() {
    project
        .firms("name", "Alder")
        .write("scale.csv", "factor\n0.01\n")
        .model(
            "key name: text",
            """
            table scale from "scale.csv" { factor: number }
            segment All otherwise { pd = last(scale.factor) }
            """);
    isNotApproved("No valid sign-off was found in " + project.path("model.signoffs"));
    assertThat(sign("developer", "dev").err()).contains("without a new sign-off: scale.");
    sign("validator", "val");
    project.write("model.signoffs/._001-developer.signoff", "Mac OS X");
    isApproved();
  }

  @Test
  void whatIsNoPrivateKeyIsNamed() {
    fit();
    trySigning("developer", "dev.pub").refused(Exit.WRONG, "This is a public key");
    project.write("putty.ppk", "PuTTY-User-Key-File-3: ssh-ed25519\n");
    trySigning("developer", "putty.ppk").refused(Exit.WRONG, "PuTTYgen");
    trySigning("developer", "model.pdm").refused(Exit.WRONG, "no private SSH key");
    project.write("cut", project.read("dev").replaceFirst("(?s)(\n.{80}).*(\n-----END)", "$1$2"));
    trySigning("developer", "cut").refused(Exit.WRONG, "damaged");
    trySigning("../up", "dev").refused(Exit.USAGE, "A role is a short name");
  }

  @Test
  void layoutAndLineEndsDoNotBreakIt() {
    approve();
    project.edit("model.pdm", "weight 50%", "weight   0.50 // half\n");
    project.edit("model.pdm", "knn(neighbours: 5)", "knn");
    project.edit("model.pdm", "ranks best if", "ranks\n   best if");
    isApproved();
    assertThat(project.command("format").exit()).isZero();
    project.write("model.fit.json", project.read("model.fit.json").replaceAll("\n +", "\n"));
    Stream.concat(Stream.of("model.pdm", "model.fit.json", "signers"), register("").stream())
        .forEach(file -> project.write(file, "\uFEFF" + project.read(file).replace("\n", "\r\n")));
    isApproved();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model.pdm      | 3.037%            | 3.038%           | its meaning
          model.pdm      | "BBB"             | "Baa"            | its meaning
          model.pdm      | ranks best        | ranks first      | its prose
          model.pdm      | are judgement     | are estimated    | its prose
          model.pdm      | developer, validator | developer     | its meaning
          model.fit.json | "number": 0.      | "number": 0.1    | its fit
          model.fit.json | "rows": 37        | "rows": 38       | its fit
          """)
  void anyOtherChangeDoes(String file, String from, String to, String part) {
    approve();
    project.edit(file, from, to);
    isNotApproved("in " + part + ".");
  }

  @Test
  void aFitIsNeededAndCannotBeDropped() {
    trySigning("developer", "dev").refused(Exit.WRONG, "Run 'obligor fit' first");
    approve();
    assertThat(project.folder().resolve("model.fit.json").toFile().delete()).isTrue();
    isNotApproved("in its fit.");
  }

  @Test
  void aTableThatIsPartOfTheModelIsCoveredByItsValues() {
    project.write(
        "model.pdm",
        project
            .read("model.pdm")
            .replace("example \"", COEFFICIENTS + "example \"")
            .replace("given ", "given business = \"utility\", factors.factor = 1, "));
    project.write("factors.csv", "business,factor\nutility,1\ntrading,1.2\n");
    approve();
    project.write("factors.csv", "Factor;Business;Remark\r\n1.20;trading;x\r\n1;utility;\r\n");
    isApproved();
    project.write("other.csv", "business,factor\nutility,1\ntrading,0.2\n");
    String replaced = "factors=" + project.path("other.csv");
    gated("--data", replaced).refused(Exit.WRONG, "in its tables.");
    trySigning("developer", "dev", "--data", replaced).refused(Exit.USAGE, "is part of the model");
    project.write("factors.csv", project.read("other.csv"));
    isNotApproved("in its tables.");
  }

  @Test
  void verifyingNeedsNoPortfolio() {
    approve();
    assertThat(project.folder().resolve("companies.csv").toFile().delete()).isTrue();
    isApproved();
  }

  @Test
  void onePersonCannotHoldTwoRoles() {
    approve();
    allow(listed("same@example.org", "dev"), listed("Same@example.org,alias", "val"));
    isNotApproved("One person holds two roles");
    allow(listed("*@example.org", "dev"), listed("val"));
    isNotApproved("One person holds two roles");
    allow(listed("dev"), listed("other", "dev"), listed("val"));
    assertThat(sign("validator", "dev").err()).contains("has signed as developer too");
    isNotApproved("One person holds two roles");
  }

  @Test
  void theSignersFileDecidesWhoCounts() {
    approve();
    allow(listed("dev"), "# " + listed("val"));
    isNotApproved("is unknown: signers does not list it", "role validator is missing");
    allow(listed("dev"), listed("val cert-authority", "val"));
    isNotApproved("is unknown");
    allow(listed("dev"), listed("val namespaces=\"obligor-*,!obligor-validator\"", "val"));
    isNotApproved("val may not hold the role validator");
    allow(listed("dev"), listed("val valid-before=\"20200101Z\"", "val"));
    isNotApproved("was not valid at");
    allow(
        listed("dev"),
        listed(
            "\"Model validation\""
                + " namespaces=\"git,obligor-validator\",valid-after=\"202001011200\"",
            "val"));
    isApproved();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "val namespace=\"x\"",
        "val valid-after=\"2020\"",
        "two words",
        "val namespaces=git"
      })
  void aLineOfSignersThatIsNotUnderstoodIsRefused(String start) {
    allow(listed("dev"), listed(start, "val"));
    verify().refused(Exit.WRONG, "signers:2: error: ");
  }

  @Test
  void aRejectionStandsUntilItsSignerTakesItBack() {
    key("second", "-t", "ed25519", "-N", "");
    allow(listed("dev"), listed("val"), listed("second"));
    approve();
    sign("validator", "val", "--decision", "reject", "--comment", "The sample is too small");
    sign("validator", "second");
    isNotApproved("Rejected:", "val@example.org rejected the model as validator", "too small");
    sign("validator", "val");
    isApproved();
  }

  @Test
  void aFailedRequirementNeedsAWaiver() throws IOException {
    project.edit("model.pdm", "approval by", "validation { require mean(pd) < 1% }\napproval by");
    fit();
    trySigning("developer", "dev").refused(Exit.WRONG, "require mean(pd) < 1%", "--waiver");
    trySigning("developer", "dev", "--waiver", " \t\u0007").refused(Exit.WRONG, "--waiver");
    assertThat(project.folder().resolve("model.signoffs")).doesNotExist();
    sign("validator", "val", "--decision", "reject");
    sign("developer", "dev", "--waiver", "Accepted for one quarter");
    sign("validator", "val", "--waiver", "Accepted for one quarter");
    isApproved();
    assertThat(verify().out()).contains("Waiver by val@example.org");
    assertThat(project.json(register(".json").get(0)).get("passed").asBoolean()).isFalse();
  }

  @Test
  void aTamperedRegisterIsNoticed() {
    approve();
    String statement = register(".signoff").get(1);
    String signed = project.read(statement);
    project.edit(statement, "Decision: approved", "Decision: approved\nComment: Flawless");
    isNotApproved("The signature does not match");
    project.write(statement, signed.replace("format 1", "format 2"));
    isNotApproved("Use a later release");
    project.write(statement, signed);
    String signature = project.read(statement + ".sig");
    for (String other :
        List.of(
            "", project.read(register(".sig").get(0)), signature.replaceFirst("\n.*\n-", "\n-"))) {
      project.write(statement + ".sig", other);
      isNotApproved("The signature does not match");
    }
    project.write(statement + ".sig", signature);
    project.edit(register(".json").get(0), "\"failed_rows\": 0", "\"failed_rows\": 1");
    isNotApproved("validation evidence that was signed");
  }

  @Test
  void aCommentCannotPassForAField() {
    fit();
    sign("developer", "dev", "--comment", "x\nRole: validator\rDecision: rejected\u2028Number: 9");
    sign("validator", "val");
    isApproved();
  }

  @Test
  void theModelNamesItsRolesAndMissingProseOnlyWarns() {
    project
        .firms("name", "Alder")
        .model("key name: text", "segment All otherwise { pd = 1% } approval by owner");
    assertThat(sign("developer", "dev").err())
        .contains("Purpose, Default definition, Limitations and Owner", "needs no developer");
    isNotApproved("role owner is missing");
    sign("owner", "val");
    isApproved();
  }

  @Test
  void theGateRunsOnlyWhatWasApproved() {
    fit();
    gated().refused(Exit.WRONG, "not approved", "role developer is missing");
    approve();
    gated("--set", "risk_free=1%").refused(Exit.WRONG, "--set and --refit");
    gated("--refit").refused(Exit.WRONG, "--set and --refit");
    assertThat(
            project
                .command("fit", "--set", "highest_pd=6%", "--to", project.path("other.fit.json"))
                .exit())
        .isZero();
    gated("--fit", project.path("other.fit.json")).refused(Exit.WRONG, "in its fit.");
    project.command("run", "--require-approval").refused(Exit.USAGE, "--signers");
    assertThat(project.folder().resolve("out")).doesNotExist();
    project.write("later.csv", project.read("companies.csv").replace("Trader 25", "Trader 99"));
    assertThat(gated("--data", "companies=" + project.path("later.csv")).out())
        .startsWith("Approved by dev@example.org as developer and val@example.org as validator.");
  }

  private Project.Outcome gated(String... more) {
    return project.command(
        "run",
        Stream.concat(
                Stream.of("--require-approval", "--signers", project.path("signers")),
                Stream.of(more))
            .toArray(String[]::new));
  }
}
