package org.obligor.report.internal.chapters;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obligor.engine.internal.text.Words;
import org.obligor.governance.internal.meaning.Digests;
import org.obligor.report.internal.content.Block;
import org.obligor.report.internal.content.Content;
import org.obligor.report.internal.content.Draft;
import org.obligor.report.internal.content.Grid;
import org.obligor.report.internal.content.Text;
import org.obligor.workflow.internal.Request;
import org.obligor.workflow.internal.Tool;

/** The first page, and what heads and foots the others. */
record Cover(Subject subject) {
  private static final int MOST_FAULTS = 6;

  Content around(List<Block> body) {
    ApprovalState approval = subject.approval();
    Digests digests = approval.standing().digests();
    Draft draft = new Draft();
    draft.add(approval.notice());
    draft.bullets(approval.departures());
    draft.bullets(Show.first(MOST_FAULTS, approval.standing().faults(), Chapter.HISTORY));
    draft.plain(
        Grid.facts()
            .fact("Model file", Show.name(subject.scoring().model().file()))
            .fact("Portfolio", subject.portfolio())
            .fact("Other inputs", replacements())
            .fact("Fit", subject.fitInWords())
            .fact(
                "Validation",
                Show.verdict(subject.verdicts().passed(), Words.sentence(subject.outcome())))
            .fact("Made by", Tool.NAME + " " + Tool.VERSION)
            .fact("Digest", Text.code(digests.whole()))
            .indented(1, "Meaning", Text.code(digests.meaning()))
            .indented(1, "Tables", Text.code(digests.tables()))
            .indented(1, "Prose", Text.code(digests.prose()))
            .indented(1, "Fit", Text.code(digests.fit())));
    draft.say(
        Text.of(
                "The digests are SHA-256, of canonical form ",
                Digests.FORM,
                ". This document is not itself signed: 'obligor verify' shows the same digest for"
                    + " the same model and fit.")
            .in(Text.Style.FAINT));
    return new Content(
        subject.plan().name(),
        "Version " + subject.plan().version(),
        approval.words() + " · Digest " + Show.digest(digests.whole()),
        draft.blocks(),
        body);
  }

  private String replacements() {
    Request request = subject.scoring().request();
    return Stream.of(
            request.data().keySet().stream()
                .sorted()
                .map(table -> "--data replaced the file of " + table + "."),
            Stream.ofNullable(request.asOf()).map(date -> "--as-of set the date to " + date + "."),
            Stream.ofNullable(request.fitFile()).map(file -> "--fit named the fit file."))
        .flatMap(sentences -> sentences)
        .collect(Collectors.joining(" "));
  }
}
