package org.obligor.report.internal.chapters;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.obligor.engine.internal.text.Sha256;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.governance.internal.signoff.Standing;
import org.obligor.governance.internal.signoff.Statement;
import org.obligor.language.internal.compile.Governance;
import org.obligor.model.Approval;
import org.obligor.model.Materiality;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Markdown;
import org.obligor.report.internal.content.Text;

/** Who must approve, who has, and the register of all versions. */
record HistoryChapter(Subject subject, Draft draft) {
  void write() {
    ApprovalState approval = subject.approval();
    draft.section("Approval of this version");
    draft.add(approval.notice());
    draft.bullets(approval.obstacles());
    draft.say(
        "The model needs the sign-off of ",
        Words.all(approval.standing().roles()),
        approval.standing().roles().size() > 1 ? ", each a different person." : ".");
    subject
        .text()
        .top(Approval.class)
        .forEach(rule -> Markdown.write(subject.text().doc(rule), draft));
    draft.section("Register");
    register(approval);
    draft.section("Material changes");
    materiality();
  }

  private void register(ApprovalState approval) {
    List<Standing.Entry> entries = approval.standing().entries();
    if (entries.isEmpty()) {
      draft.say("The register holds no intact sign-off.");
      return;
    }
    draft.say(
        "These are the sign-offs of all versions, oldest first. A time is the signer's own claim.",
        approval.verified()
            ? ""
            : " No list of signers was given, so they are known only by their keys.");
    versions(entries);
    String evidence =
        Sha256.of(subject.scoring().validationRecord(subject.verdicts()).getBytes(UTF_8));
    for (Standing.Entry entry : entries) {
      Statement statement = entry.signOff().statement();
      boolean current = entry.bearing() == Standing.Bearing.CURRENT;
      draft.table(
          "Sign-off "
              + statement.number()
              + ": version "
              + statement.version()
              + ", "
              + statement.role(),
          Grid.facts()
              .fact(
                  "Decision",
                  Show.verdict(
                      statement.decision() == Statement.Decision.APPROVED,
                      statement.decision().word()),
                  ", ",
                  statement.time())
              .fact("Signer", entry.signer())
              .fact("Key", entry.signer().equals(statement.key()) ? "" : statement.key())
              .fact(
                  "Bearing",
                  current && !approval.departures().isEmpty()
                      ? "for the model as it is stored, not for this run"
                      : entry.bearing().words())
              .fact("Digest", Text.code(statement.digests().whole()))
              .fact("Comment", statement.comment())
              .fact(
                  "Validation",
                  statement.validation(),
                  !current
                      ? ""
                      : statement.evidence().equals(evidence)
                          ? ". Its record is that of this document's validation."
                          : ". Its record differs from that of this document's validation: the"
                              + " files, settings or release are not the same.")
              .fact("Failures", String.join("\n", statement.failures()))
              .fact("Waiver", statement.waiver()));
    }
  }

  private void versions(List<Standing.Entry> entries) {
    Grid grid = new Grid().text("Version", "Digest", "First signed", "Changed in", "Decisions");
    Map<Digests, List<Statement>> versions =
        entries.stream()
            .map(entry -> entry.signOff().statement())
            .collect(
                Collectors.groupingBy(Statement::digests, LinkedHashMap::new, Collectors.toList()));
    Digests now = subject.approval().standing().digests();
    versions.putIfAbsent(now, List.of());
    Digests before = null;
    for (Map.Entry<Digests, List<Statement>> version : versions.entrySet()) {
      List<Statement> statements = version.getValue();
      grid.row(
          (statements.isEmpty() ? subject.plan().version() : statements.get(0).version())
              + (version.getKey().equals(now) ? " (this one)" : ""),
          Text.code(Show.digest(version.getKey().whole())),
          statements.isEmpty()
              ? "not signed"
              : LocalDate.ofInstant(statements.get(0).time(), ZoneOffset.UTC),
          before == null ? "" : Words.all(version.getKey().differences(before)),
          statements.stream()
              .map(one -> one.role() + ": " + one.decision().word() + " (no. " + one.number() + ")")
              .collect(Collectors.joining("\n")));
      before = version.getKey();
    }
    draft.table(
        "Versions, each compared with the one above. Whether a decision still counts is shown with"
            + " its sign-off",
        grid);
  }

  private void materiality() {
    List<Governance.Threshold> thresholds =
        subject.scoring().model().compiled().governance().thresholds();
    draft.say(
        thresholds.isEmpty()
            ? "The model declares no threshold for a material change."
            : "A change is material if, with both versions run on one portfolio, it passes any of"
                + " these thresholds.",
        " Material or not, a change needs new sign-offs.");
    Grid grid = new Grid().text("Material when", "Measure");
    thresholds.forEach(
        threshold -> grid.row(Notation.formula(threshold.text()), threshold.measure().meaning()));
    draft.table("Thresholds for a material change", grid);
    subject
        .text()
        .top(Materiality.class)
        .forEach(rule -> Markdown.write(subject.text().doc(rule), draft));
  }
}
