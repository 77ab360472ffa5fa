package org.obligor.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocumentedApprovalTest extends UnderReview {
  private String document(String... more) {
    return Documents.html(
        project,
        Stream.concat(Stream.of("--signers", project.path("signers")), Stream.of(more))
            .toArray(String[]::new));
  }

  private static String cover(String document) {
    return document.substring(
        document.indexOf("Model document Utilities"), document.indexOf("Contents 1 Summary"));
  }

  @Test
  void onlyWhatWasRunAsSignedShowsAsApproved() {
    assertThat(cover(document())).contains("Not approved.", "no fit file");
    approve();
    String digest = verify().out().replaceFirst("(?s).*digest (\\w+).*", "$1");
    String approved = document();
    assertThat(cover(approved))
        .contains(
            "Approved. Signed by dev@example.org as developer and val@example.org as validator.",
            digest);
    assertThat(approved).contains("Its record is that of this document's validation");
    assertThat(cover(Documents.html(project))).contains("Signed, but the signers are not verified");

    String set = document("--set", "risk_free=4%");
    assertThat(cover(set)).contains("Not approved.", "--set risk_free=4%");
    assertThat(set)
        .contains("4% (set for this run)", "not for this run")
        .doesNotContain("Approved");
    assertThat(document("--refit")).contains("made with --refit").doesNotContain("Approved");

    project.write(
        "few.csv",
        project.read("companies.csv").lines().limit(20).collect(Collectors.joining("\n")));
    assertThat(document("--data", "companies=" + project.path("few.csv")))
        .contains("--data replaced the file of companies", "Its record differs");

    project.edit("model.pdm", "-> 4.5%", "-> 4.4%");
    assertThat(document())
        .contains(
            "has changed since version 1.0 was signed", "other version", "not signed its meaning")
        .doesNotContain("Approved");
  }

  @Test
  void commentsWaiversAndRejectionsAreShown() {
    project.edit("model.pdm", "approval by", "validation { require mean(pd) < 1% }\napproval by");
    fit();
    sign("developer", "dev", "--waiver", "Known <b>bias</b>");
    sign("validator", "val", "--waiver", "Until June", "--comment", "Fit for one year");
    assertThat(document())
        .contains(
            "as validator, with a waiver.",
            "The validation fails",
            "Waiver Known <b>bias</b>",
            "Comment Fit for one year");
    sign("validator", "val", "--decision", "reject", "--comment", "Too low after all");
    assertThat(document())
        .contains("Rejected. ", "Too low after all", "superseded")
        .doesNotContain("Approved");
  }
}
